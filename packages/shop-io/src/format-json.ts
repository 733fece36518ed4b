/** JSON with a line for each top-level field, and for each item of a top-level list: compact, and easy to diff. */
export function formatJson(value: object): string {
  const fields = Object.entries<unknown>(value as Record<string, unknown>)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => {
      const isTable = Array.isArray(field) && typeof field[0] === 'object';
      const text = isTable
        ? `[\n    ${field.map((item) => JSON.stringify(item)).join(',\n    ')}\n  ]`
        : JSON.stringify(field);
      return `  ${JSON.stringify(key)}: ${text}`;
    });
  // JSON.stringify leaves these control characters raw, and a terminal would act on them.
  return `{\n${fields.join(',\n')}\n}\n`.replace(
    /[\u007f-\u009f]/g,
    (code) => `\\u00${code.charCodeAt(0).toString(16)}`,
  );
}
