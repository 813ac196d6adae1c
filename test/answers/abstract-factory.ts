import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'closures',
    rewrite(`class LinesFormat {
      createReader = (text) => ({ titles: () => text.split('\\n').filter(Boolean) });
      createWriter() {
        let text = '';
        return { add(title) { text += text ? '\\n' + title : title; }, text: () => text };
      }
    }`),
  ),
  right('one loop', [
    /for \(const old.*\n.*/,
    '[...format.createReader(text).titles(), title].forEach((one) => writer.add(one));',
  ]),
  wrong('one empty title', 'reads a title', ["this.text === '' ? [] : ", '']),
  wrong('a last line break', 'writes its titles', [
    "join('\\n')",
    "map((one) => one + '\\n').join('')",
  ]),
  wrong('one writer a format', 'starts empty', [
    'return new LinesWriter()',
    'return (this.writer ??= new LinesWriter())',
  ]),
  wrong('skips a known song', 'at the end', [
    /\n {2}writer.add\(title\)/,
    '\nif (!text.includes(title)) writer.add(title)',
  ]),
  wrong('knows the formats', 'any Format', [
    'const writer = format.createWriter();',
    `if (!(format instanceof JsonFormat)) return text ? text + '\\n' + title : title; const writer = format.createWriter();`,
  ]),
];
