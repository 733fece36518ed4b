// Reads a summary as a row of claims, and checks each. Text that no claim accounts for fails, so a new sentence needs a test.
import { expect } from 'vitest';

const PARTS = {
  LATENESS: [
    'just on time|[\\d,]+ (?:late|early)',
    (text) => (parseInt(text.replaceAll(',', '')) || 0) * (text.endsWith('early') ? -1 : 1),
  ],
  NUMBER: ['-?\\d+(?:,\\d{3})*(?:\\.\\d+)?', (text) => Number(text.replaceAll(',', ''))],
  NAMES: ['NAME(?:(?:, | and )(?:NAME|\\d+ more))*', (text) => text.split(/, | and /)],
  NAME: ['[GWJM][\\d.]*\\d(?: \\d(?! more)| ×\\d| \\(\\d\\))?', (text) => text],
  TEXT: ['[^.]*?', (text) => text],
};

/** `<NAME>` and the like are handed to the check. `a|b` in brackets is a choice of words, and all else is literal. */
function compile(template) {
  const parsers = [];
  const source = template
    .replace(/[.()*+?]/g, '\\$&')
    .replace(/\[(.*?)]/g, '(?:$1)')
    .replace(/<(\w+)>/g, (_, part) => {
      parsers.push(PARTS[part][1]);
      return `(${PARTS[part][0].replaceAll('NAME', `(?:${PARTS.NAME[0]})`)})`;
    });
  return { pattern: new RegExp(`${source}(?: |$)`, 'y'), parsers };
}

/** `claims` has a check for each template. It gets the facts and the template's values, and returns whether it is true. */
export function claimReader(claims) {
  const compiled = Object.entries(claims).map(([template, holds]) => ({ template, holds, ...compile(template) }));
  const unseen = new Set(Object.keys(claims));
  return {
    unseen,
    read(paragraphs, facts) {
      const text = paragraphs.join(' ').replace(/\s+/g, ' ').trim();
      for (let at = 0; at < text.length;) {
        const claim = compiled.find(({ pattern }) => {
          pattern.lastIndex = at;
          return pattern.test(text);
        });
        expect(claim, `No claim accounts for: ${text.slice(at)}`).toBeDefined();
        claim.pattern.lastIndex = at;
        const [said, ...values] = claim.pattern.exec(text);
        const isTrue = claim.holds(facts, ...values.map((value, i) => claim.parsers[i](value)));
        expect(isTrue, `False: ${said}\nIn: ${text}`).toBe(true);
        unseen.delete(claim.template);
        at += said.length;
      }
    },
  };
}
