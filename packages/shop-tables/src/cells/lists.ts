/** The names that a cell lists. One that `isName` knows as a whole is not split. */
export function listIn(text: string, isName: (name: string) => boolean): string[] {
  if (isName(text)) return [text];
  return text
    .split(/\s*[;|\n]\s*/)
    .flatMap((part) => (isName(part) ? part : part.split(/\s*,\s*/)))
    .flatMap((part) => {
      const pieces = part.split(/\s*[/+&]\s*|\s+(?:and|or)\s+/);
      const words = part.split(' ');
      return isName(part) ? part : ([pieces, words].find((each) => each.every(isName)) ?? part);
    })
    .filter(Boolean);
}
