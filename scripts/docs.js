// Writes docs/diagnostics.md from the catalogue. With `--check` it only tells whether the page is current.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';
import * as prettier from 'prettier';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const PAGE = 'docs/diagnostics.md';
const MESSAGES = 'src/diagnostics/messages';

const introduction = `# Diagnostics

Every error and warning has a code, which never changes its meaning. A code that starts with \`unsupported\` marks valid
Cangjie that cjts cannot translate, and one that starts with \`internal\` a bug in cjts. A warning belongs to a group,
which [\`-Woff\`](command-line.md#warnings) turns off.

\`npm run docs\` writes this page from \`${MESSAGES}/\`.
`;

/** A file of messages, as its title and its [key, entry] pairs. */
async function loadChapter(file) {
  const entryPoints = [`${MESSAGES}/${file}`];
  const { outputFiles } = await esbuild.build({ entryPoints, bundle: true, format: 'esm', write: false });
  const exported = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return {
    title: file[0].toUpperCase() + file.slice(1, -'.ts'.length).replaceAll('-', ' '),
    entries: Object.values(exported).flatMap(Object.entries),
  };
}

/** The catalogue spreads the files into one object, where a repeated key would silently replace the first. */
function requireDistinct(what, values) {
  const repeated = values.filter((value, i) => values.indexOf(value) < i);
  if (repeated.length > 0) throw new Error(`two messages have the same ${what}: ${repeated.join(', ')}`);
}

function tableOf({ title, entries }) {
  const rows = entries.map(([, { code, group, summary }]) => {
    const kind = group ? `warning, \`${group}\`` : 'error';
    return `| \`${code}\` | ${kind} | ${summary.replaceAll('|', '\\|')} |`;
  });
  return [`## ${title}\n`, '| Code | Kind | Meaning |', '|-|-|-|', ...rows.sort(), ''].join('\n');
}

const chapters = await Promise.all(fs.readdirSync(MESSAGES).sort().map(loadChapter));
const entries = chapters.flatMap((chapter) => chapter.entries);
requireDistinct(
  'key',
  entries.map(([key]) => key),
);
requireDistinct(
  'code',
  entries.map(([, { code }]) => code),
);

const markdown = [introduction, ...chapters.map(tableOf)].join('\n');
const page = await prettier.format(markdown, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE });
if (!process.argv.includes('--check')) fs.writeFileSync(PAGE, page);
else if (fs.readFileSync(PAGE, 'utf8') !== page) throw new Error(`${PAGE} is out of date; run 'npm run docs'`);
