/** Some characters in a form that is safe between the brackets of a regular expression. */
export function charClass(chars: string): string {
  return chars.replace(/[\\\]^-]/g, '\\$&');
}
