// Reads a summary as a row of claims, and checks each. Text that no claim accounts for fails, so a new sentence needs a test.
import { expect } from 'vitest';
import { PARTS } from './parts.ts';

/** `<NAME>` and the like are handed to the check. `a|b` in brackets is a choice of words, and all else is literal. */
function compile(template) {
  const parsers = [];
  const source = template
    .replace(/[.()*+?]/g, '\\$&')
    .replace(/\[(.*?)]/g, '(?:$1)')
    .replace(/<(\w+)>/g, (_, part) => {
      parsers.push(PARTS[part][1]);
      return `(${PARTS[part][0]})`;
    });
  return { pattern: new RegExp(`${source}(?: |$)`, 'y'), parsers };
}

/**
 * `sentences` has a template by name, and `checks` a check for each that may be said. The first template that fits is taken.
 * Its check gets the facts and the template's values, and returns whether the sentence is true.
 */
export function claimReader(sentences, checks) {
  const claims = Object.keys(sentences)
    .filter((name) => name in checks)
    .map((name) => ({ name, ...compile(sentences[name]) }));
  const unseen = new Set(Object.keys(checks));
  return {
    /** The claims that were never read. The quick run draws too few shops to bring out every one, so it owes none. */
    missing: () => (process.env.SLOW ? [...unseen] : []),
    read(paragraphs, facts) {
      const text = paragraphs.join(' ').replace(/\s+/g, ' ').trim();
      for (let at = 0; at < text.length;) {
        const claim = claims.find(({ pattern }) => {
          pattern.lastIndex = at;
          return pattern.test(text);
        });
        expect(claim, `No claim accounts for: ${text.slice(at)}`).toBeDefined();
        claim.pattern.lastIndex = at;
        const [said, ...parts] = claim.pattern.exec(text);
        const values = parts.map((part, i) => part && claim.parsers[i](part, facts));
        const isTrue = !values.includes(NaN) && checks[claim.name](facts, ...values);
        expect(isTrue, `False (${claim.name}): ${said}\nIn: ${text}`).toBe(true);
        unseen.delete(claim.name);
        at += said.length;
      }
    },
  };
}
