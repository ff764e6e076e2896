import type { Diagnostic, Excerpt } from './diagnostic.ts';

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;
const CONTEXT_WIDTH = 100;
const COLORS = { error: 31, warning: 33, note: 36 };

/** A control character from a source must not reach the terminal, which would obey it. */
function printable(text: string): string {
  return text.replaceAll('\t', '    ').replace(/(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, '\uFFFD');
}

/** The number of terminal cells that the text takes. */
function displayWidth(text: string): number {
  let width = 0;
  for (const character of printable(text)) width += WIDE.test(character) ? 2 : /[\p{M}\p{Cf}]/u.test(character) ? 0 : 1;
  return width;
}

export function renderDiagnostic(diagnostic: Diagnostic, useColor: boolean): string {
  const paint = (kind: keyof typeof COLORS, text: string): string =>
    useColor ? `\x1b[1;${COLORS[kind]}m${text}\x1b[0m` : text;
  const { severity, code, group, message, hint, related, expansion } = diagnostic;
  const margin = ' '.repeat(String(Math.max(diagnostic.line, related?.line ?? 0, expansion?.line ?? 0)).length);

  const show = (place: Excerpt, kind: keyof typeof COLORS, label: string): string[] => {
    const start = place.column - 1;
    const from = Math.max(0, start - CONTEXT_WIDTH);
    const shown = place.sourceLine.slice(from, start + CONTEXT_WIDTH);
    const indent = ' '.repeat(displayWidth(shown.slice(0, start - from)));
    const marks = '^'.repeat(displayWidth(shown.slice(start - from, start - from + place.length)) || 1);
    return [
      `${margin}--> ${printable(place.file)}:${place.line}:${place.column}`,
      `${String(place.line).padStart(margin.length)} | ${printable(shown)}`,
      `${margin} | ${indent}${paint(kind, marks + label)}`,
    ];
  };

  return [
    `${paint(severity, `${severity}[${code}]`)}: ${printable(message)}`,
    ...show(diagnostic, severity, ''),
    ...(expansion ? show(expansion, 'note', ' in this expansion') : []),
    ...(related ? show(related, 'note', ` ${related.message}`) : []),
    ...(hint ? [`${margin} = ${paint('note', 'hint')}: ${printable(hint).replaceAll('\n', `\n${margin}     `)}`] : []),
    ...(group ? [`${margin} = ${paint('note', 'note')}: '-Woff ${group}' turns this warning off`] : []),
    '',
  ].join('\n');
}
