/** The ILUO scale: I, L, U and O are 1 to 4. */
export function letterLevel(text: string): number | undefined {
  return /^[iluo]$/i.test(text) ? 'iluo'.indexOf(text.toLowerCase()) + 1 : undefined;
}
