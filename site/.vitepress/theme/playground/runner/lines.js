// Finds the editor's lines in what a program throws.

const FRAME = /\n +at .*:\d+:\d+\)?/g;
const PLACE = /program\.ts:(\d+):\d+/g;
/** The function that the runner puts around the program. */
const WRAPPER = /self\.program \((.*)\)/;

/** The editor's line for each line that runs, where the two differ. */
let editorLines;
let lastThrow;

export function setEditorLines(lines) {
  editorLines = lines;
}

const toEditor = (line) => (editorLines ? editorLines[line - 1] : Number(line));

/** Each `throw` of the program passes through here, since a string or a number has no stack. */
export function noteThrow(line, value) {
  lastThrow = { line, value };
  return value;
}

/** The program's line nearest to where `error` was thrown, if there is one. */
export function lineOf(error) {
  const lines = Array.from(String(error?.stack).matchAll(PLACE), ([, line]) => line);
  if (lastThrow && Object.is(lastThrow.value, error)) lines.push(lastThrow.line);
  return lines.map(toEditor).find(Boolean);
}

/** Leaves the program's own frames in a printed stack, and drops the playground's. */
export function withOwnFrames(text) {
  return text.replace(FRAME, (frame) => {
    const [place] = frame.matchAll(PLACE);
    const line = place && toEditor(place[1]);
    if (line) return frame.replace(place[0], `program.ts:${line}`).replace(WRAPPER, '$1');
    return place || /blob:|checks\.ts:/.test(frame) ? '' : frame;
  });
}
