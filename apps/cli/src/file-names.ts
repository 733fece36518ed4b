/** Whether a spreadsheet program would take the file for its own. JSON is never written under such a name. */
export function isSpreadsheetName(path: string): boolean {
  return /\.(xl[st][xmb]?|ods|numbers|csv|tsv)(\.gz)?$/i.test(path);
}
