// Each program runs in a folder and a process of its own, and touches no others but those that it starts.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cjts, compileText, errorsOf, folderWith, root } from '../support.js';

const programOf = (body) => `import std.posix.*
import std.fs.{Directory, File, OpenMode}
import std.process.launch
func put(fd: Int32, text: String, at!: ?Int32 = None): IntNative {
    unsafe {
        let bytes = LibC.mallocCString(text).getChars()
        if (let Some(offset) <- at) { pwrite(fd, bytes, UIntNative(text.size), offset) } else { write(fd, bytes, UIntNative(text.size)) }
    }
}
func take(fd: Int32, count: UIntNative, at!: ?Int32 = None): String {
    unsafe {
        let bytes = LibC.malloc<UInt8>(count: 64)
        let size = if (let Some(offset) <- at) { pread(fd, bytes, count, offset) } else { read(fd, bytes, count) }
        if (size < 0) { "failed" } else { String.fromUtf8(Array(Int64(size)) { i => bytes.read(i) }) }
    }
}
main(): Unit {
${body}
}`;

const runners = {
  node: async (cwd, text) => {
    fs.writeFileSync(path.join(cwd, 'main.mjs'), await compileText(text));
    // That is where koffi is.
    const env = { ...process.env, NODE_PATH: path.join(root, 'node_modules') };
    return spawnSync(process.execPath, ['main.mjs'], { cwd, env, encoding: 'utf8' });
  },
  'cjts run': (cwd, text) => {
    fs.writeFileSync(path.join(cwd, 'main.cj'), text);
    return cjts(['run', 'main.cj'], { cwd });
  },
};

/** The `//=` comments are the lines that the program must print. Gives its folder. */
async function check(body, files = {}, runner = 'node') {
  const cwd = fs.realpathSync(folderWith(files));
  const { stdout, status } = await runners[runner](cwd, programOf(body));
  const lines = Array.from(body.matchAll(/\/\/= (.*)$/gm), ([, line]) => line);
  expect({ lines: stdout.trimEnd().split('\n'), status }).toEqual({ lines, status: 0 });
  return cwd;
}

const modeOf = (...parts) => fs.statSync(path.join(...parts)).mode & 0o7777;

describe('std.posix', () => {
  test('descriptors share an offset with their duplicates', async () => {
    const cwd = await check(`
      let fd = \`open\`("仓.txt", O_RDWR | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR)
      let twin = dup(fd)
      println([put(fd, "01234"), put(twin, "56789"), put(fd, "x", at: 1), put(fd, "")]) //= [5, 5, 1, 0]
      println([lseek(fd, 0, SEEK_CUR), lseek(twin, -4, SEEK_END), lseek(fd, -1, SEEK_SET)]) //= [10, 6, -1]
      println([take(fd, 2), take(fd, 3, at: 0), take(twin, 9), take(fd, 1), take(fd, 1, at: -1)]) //= [67, 0x2, 89, , failed]
      println(lseek(fd, 1 << 33, SEEK_SET)) //= 8589934592
      println(unsafe { write(fd, CPointer<UInt8>(), 1) }) //= -1
      println([close(fd), close(fd), dup(fd), open64("仓.txt", O_CREAT | O_EXCL), open64("none", O_RDONLY)]) //= [0, -1, -1, -1, -1]
      println([take(fd, 1), take(fd, 0), take(twin, 1, at: 9)]) //= [failed, failed, 9]
      println("\${isatty(twin)} \${isatty(-1)} '\${ttyname(twin)}'") //= false false ''
      try (file = File("仓.txt", Read)) { println(take(Int32(file.fileDescriptor.fileHandle), 2, at: 2)) } //= 23`);
    expect(fs.readFileSync(path.join(cwd, '仓.txt'), 'utf8')).toBe('0x23456789');
    expect(modeOf(cwd, '仓.txt')).toBe(0o600);
  });

  test('standard output can be redirected, and keeps its order', async () => {
    const cwd = await check(`
      print("one ")
      put(1, "two ")
      let (saved, log) = (dup(1), creat("log", 0o644))
      print("three ")
      dup2(log, 1)
      println("logged")
      println(dup2(saved, 1)) //= one two three 1`);
    expect(fs.readFileSync(path.join(cwd, 'log'), 'utf8')).toBe('logged\n');
  });

  test.each(Object.keys(runners))('under %s, closing every descriptor spares the event loop', (runner) =>
    check(
      `
      let fd = creat("file", 0o644)
      for (each in 3i32..64) { close(each) }
      println(spawn { sleep(Duration.millisecond * 5); put(fd, "x") }.get()) //= -1`,
      {},
      runner,
    ),
  );

  test('names are made and removed, also relative to a descriptor', () =>
    check(
      `
      let folder = \`open\`("old", O_RDONLY | O_DIRECTORY)
      println([rename("old", "new"), symlinkat("a", folder, "soft"), symlink("none", "dangling")]) //= [0, 0, 0]
      println([take(openat(folder, "soft", O_RDONLY), 9), take(openat64(AT_FDCWD, "new/a", O_RDONLY), 9)]) //= [text, text]
      println([openat(folder, "soft", O_NOFOLLOW), openat(folder, "", O_RDONLY), openat(-1, "new/a", O_RDONLY)]) //= [-1, -1, -1]
      println(take(openat(-1, getcwd() + "/new/a", O_RDONLY), 9)) //= text
      println([linkat(folder, "soft", AT_FDCWD, "kept", 0), linkat(folder, "soft", folder, "hard", AT_SYMLINK_FOLLOW)]) //= [0, 0]
      println([link("new/a", "new/hard"), linkat(folder, "a", folder, "b", 1)]) //= [-1, -1]
      println([isLnk("kept"), isLnk("new/hard"), isReg("new/hard"), isReg("new/soft"), isDir("new"), isDir("new\\0")]) //= [true, false, true, false, true, false]
      println([isType("new", S_IFDIR), isChr("new"), isBlk("new"), isFIFO("new/a"), isSock("new/a")]) //= [true, false, false, false, false]
      launch("mkfifo", "queue").wait()
      println(isFIFO("queue")) //= true
      println([renameat(folder, "hard", AT_FDCWD, "moved"), unlinkat(folder, "a", 1), unlinkat(folder, "a", 0)]) //= [0, -1, 0]
      println([unlink("new"), remove("new"), remove("new/soft"), unlinkat(AT_FDCWD, "new", AT_REMOVEDIR)]) //= [-1, -1, 0, 0]
      Directory.create("empty")
      println([remove("empty"), access("empty", F_OK), access("moved", F_OK)]) //= [0, -1, 0]
      try { symlink("a\\0", "b") } catch (_: IllegalArgumentException) { println("refused") } //= refused`,
      { 'old/a': 'text' },
    ));

  test('modes and owners', async () => {
    const cwd = await check(
      `
      let (fd, folder) = (\`open\`("b", O_RDONLY), \`open\`("in", O_RDONLY))
      symlink("none", "dangling")
      println([chmod("a", 0o640), fchmod(fd, 0o700), fchmodat(folder, "c", 0o604, 0), fchmodat(folder, "c", 0, 1)]) //= [0, 0, 0, -1]
      println([access("a", R_OK | W_OK), access("a", X_OK), access("b", X_OK), access("b", 8)]) //= [0, -1, 0, -1]
      println([faccessat(folder, "c", R_OK, 0), access("dangling", F_OK), faccessat(AT_FDCWD, "dangling", F_OK, 256)]) //= [0, -1, 0]
      let (me, same) = (getuid(), UInt32.Max)
      println([chown("a", me, getgid()), fchown(fd, same, same), chown("dangling", me, same), lchown("dangling", me, same)]) //= [0, 0, -1, 0]
      println([fchownat(folder, "c", me, same, 0), fchownat(fd, "", me, same, AT_EMPTY_PATH), fchownat(fd, "", me, same, 0)]) //= [0, 0, -1]`,
      { a: '', b: '', 'in/c': '' },
    );
    expect(['a', 'b', 'in/c'].map((name) => modeOf(cwd, name))).toEqual([0o640, 0o700, 0o604]);
  });

  test.each(Object.keys(runners))('under %s, a program changes its own process', async (runner) => {
    const cwd = await check(
      `
      let (start, home) = (getcwd(), \`open\`(".", O_RDONLY))
      println("\${chdir("仓")} \${chdir("none")} \${getcwd().removePrefix(start)}") //= 0 -1 /仓
      umask(0o077)
      close(creat("private", 0o666))
      println("\${umask(0o022)} \${fchdir(home)} \${getcwd() == start} \${fchdir(-1)}") //= 63 0 true -1
      println([setgid(getgid()), setuid(getuid()), setuid(UInt32.Max)]) //= [0, 0, -1]
      println("\${getppid()} \${setpgrp()} \${getpgrp() == getpid()} \${getpgid(-5)}") //= ${process.pid} 0 true -1
      println(nice(100)) //= 19`,
      { '仓/a': '' },
      runner,
    );
    expect(modeOf(cwd, '仓/private')).toBe(0o600);
  });

  test('it knows its user and its host', () =>
    check(`
      let (count, groups) = (unsafe { getgroups(0, CPointer<UInt32>()) }, LibC.malloc<UInt32>(count: 1024))
      println("\${getuid()} \${getgid()} \${count}") //= ${process.getuid()} ${process.getgid()} ${process.getgroups().length}
      println(unsafe { getgroups(1024, groups) == count && getgroups(-1, groups) == -1 }) //= true
      println(unsafe { groups.read() }) //= ${process.getgroups()[0]}
      println(gethostname()) //= ${os.hostname()}
      println(getos().startsWith("Linux version")) //= true
      println("'\${getlogin()}'") //= '${spawnSync('logname', { encoding: 'utf8' }).stdout.trim()}'`));

  test('it signals a child, and a group', () =>
    check(`
      let child = launch("sleep", "30")
      let pid = Int32(child.pid)
      println([kill(pid, 0), kill(pid, 999), killpg(pid, 0), kill(pid, SIGKILL)]) //= [0, -1, -1, 0]
      println(child.wait() != 0) //= true
      if (setpgrp() == 0) { println(killpg(getpid(), SIGWINCH)) } //= 0`));

  test('renaming the host is refused by name, and so is the browser', async () => {
    const [error] = await errorsOf('import std.posix.*\nmain() { sethostname("a") }');
    expect(error).toMatchObject({ code: 'unsupported-library', message: expect.stringContaining('sethostname') });
    const errors = await errorsOf('import std.posix.*\nmain() { getppid() }', { target: 'browser' });
    expect(errors.map(({ code }) => code)).toEqual(['needs-node']);
  });
});
