/** In characters. */
const CHUNK = 1 << 16;

/** JSON.stringify leaves these control characters raw, and a terminal would act on them. */
export function escaped(json: string): string {
  return json.replace(/[\u007f-\u009f]/g, (code) => `\\u00${code.charCodeAt(0).toString(16)}`);
}

/** The text of `formatJson` in pieces, each made as it is taken. */
export function* jsonChunks(value: object): Generator<string> {
  let text = '{\n';
  let comma = '';
  for (const [key, field] of Object.entries<unknown>(value as Record<string, unknown>)) {
    if (field === undefined) continue;
    text += `${comma}  ${JSON.stringify(key)}: `;
    comma = ',\n';
    if (!Array.isArray(field) || typeof field[0] !== 'object') {
      text += JSON.stringify(field);
      continue;
    }
    for (let i = 0; i < field.length; i++) {
      text += (i === 0 ? '[\n    ' : ',\n    ') + JSON.stringify(field[i]);
      if (text.length < CHUNK) continue;
      yield escaped(text);
      text = '';
    }
    text += '\n  ]';
  }
  yield escaped(`${text}\n}\n`);
}

/** JSON with a line for each top-level field, and for each item of a top-level list: compact, and easy to diff. */
export function formatJson(value: object): string {
  return [...jsonChunks(value)].join('');
}
