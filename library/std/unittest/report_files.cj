package std.unittest

import std.fs.{Directory, File, Path, exists}

/** A name of a suite may hold characters, such as those of `Box<Int64>`, that some file systems refuse. */
func reportFile(folder: Path, name: String): Path {
    let safe = name.runes().map({ rune => if ("<>:\"/\\|?*".contains(rune.toString())) { r'_' } else { rune } })
    folder.join(String(collectArray(safe)))
}

func writeReport(file: Path, lines: ArrayList<String>): Unit {
    if (!exists(file.parent)) {
        Directory.create(file.parent, recursive: true)
    }
    File.writeTo(file, (String.join(lines.toArray(), delimiter: "\n") + "\n").toArray())
}
