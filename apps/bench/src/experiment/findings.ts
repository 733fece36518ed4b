// Each claim of §4.2 and §4.3 of the thesis, with the test that we put it to.
import { largest, smallest } from '@shopcrew/primitives';
import { mean } from 'simple-statistics';
import { figure, markdownTable } from '../markdown.ts';
import { DUE_RANGES, ROUTINGS, type Run, STAFFING_LEVELS, STRUCTURES } from './design.ts';
import { estimate, type Filter, lossesOf } from './statistics.ts';

type Finding = [claim: string, ours: string, holds: boolean];

const LOSERS = STRUCTURES.slice(0, 3);
const IRREGULAR = STRUCTURES.slice(0, 2);
const list = (values: number[]): string => values.map(figure).join(', ');
const falls = (values: number[]): boolean => values.every((value, i) => i === 0 || value <= values[i - 1]);

class Findings {
  readonly #runs: Run[];

  constructor(runs: Run[]) {
    this.#runs = runs;
  }

  loss(filter: Filter): number {
    return mean(lossesOf(this.#runs, filter));
  }

  neverLoses(claim: string, filters: Filter[]): Finding {
    const losses = filters.flatMap((filter) => lossesOf(this.#runs, filter));
    const lost = losses.filter((loss) => loss > 0).length;
    return [
      claim,
      `${figure(lost)} of ${figure(losses.length)} runs lose anything; mean ${figure(mean(losses))}`,
      lost === 0,
    ];
  }

  /** The first mean is above the second, with confidence intervals that do not meet. */
  exceeds(claim: string, common: Filter, higher: Filter, lower: Filter): Finding {
    const [a, b] = [higher, lower].map((filter) => estimate(lossesOf(this.#runs, { ...common, ...filter })));
    return [claim, `${figure(a.mean)} against ${figure(b.mean)}`, a.low > b.high];
  }

  jumps(routing: Run['routing'], skills: string, at: number, over: number): Finding {
    return this.exceeds(
      `${skills} loses more at ${at}% staffing than at ${over}%`,
      { routing, skills },
      { staffingLevel: at },
      { staffingLevel: over },
    );
  }

  /** What §4.2 says of both shop types. */
  trends(routing: Run['routing']): Finding[] {
    const over = (levels: number[], more: Filter = {}): number[] =>
      levels.map((staffingLevel) =>
        mean(LOSERS.map((skills) => this.loss({ routing, skills, staffingLevel, ...more }))),
      );
    const byLevel = over(STAFFING_LEVELS);
    const steady = STAFFING_LEVELS.filter((level) => level < (routing === 'symmetric' ? 80 : 90));
    const byRange = DUE_RANGES.map((dueRange) => mean(over(steady, { dueRange })));
    const top = LOSERS.map((skills) => this.loss({ routing, skills, staffingLevel: 90 }));
    return [
      [
        'The loss generally falls as staffing rises (30–50% against 70–90%)',
        `${list(byLevel)} from 30 to 90%`,
        mean(byLevel.slice(0, 3)) > mean(byLevel.slice(4)),
      ],
      ['It falls from 30 to 50% staffing', list(byLevel.slice(0, 3)), falls(byLevel.slice(0, 3))],
      this.jumps(routing, 'irregular-2', 60, 40),
      this.jumps(routing, 'irregular-3', 80, 70),
      [
        `Up to ${largest(steady)}% staffing it hardly changes with the due range (within 20% of its mean)`,
        `${figure(smallest(byRange))} to ${figure(largest(byRange))}`,
        byRange.every((loss) => Math.abs(loss / mean(byRange) - 1) <= 0.2),
      ],
      ['At 90% staffing it is close to 0 (under one duration)', list(top), largest(top) < 1],
      this.exceeds(
        'At 90% staffing it is less at due range 3000 than at 200',
        { routing, staffingLevel: 90, skills: 'irregular-2' },
        { dueRange: 200 },
        { dueRange: 3000 },
      ),
    ];
  }

  symmetric(): Finding[] {
    const routing = 'symmetric';
    return [
      ...this.trends(routing),
      this.neverLoses(
        'At 50% staffing nothing is lost',
        LOSERS.map((skills) => ({ routing, skills, staffingLevel: 50 })),
      ),
      this.jumps(routing, 'irregular-3', 70, 60),
      this.jumps(routing, 'irregular-2', 80, 70),
      this.exceeds(
        'At 80% staffing the loss drops from due range 2600 to 3000',
        { routing, staffingLevel: 80, skills: 'irregular-2' },
        { dueRange: 2600 },
        { dueRange: 3000 },
      ),
    ];
  }

  asymmetric(): Finding[] {
    const ratios = IRREGULAR.map(
      (skills) => this.loss({ routing: 'asymmetric', skills }) / this.loss({ routing: 'symmetric', skills }),
    );
    const worst = this.loss({ routing: 'asymmetric', skills: 'irregular-2', staffingLevel: 30 });
    return [
      ...this.trends('asymmetric'),
      [
        'irregular-2 and -3 lose over 10 times as much as in the symmetric shop',
        `${list(ratios)} times`,
        smallest(ratios) > 10,
      ],
      ['The largest loss, at 30% staffing, is over 200', figure(worst), worst > 200],
    ];
  }

  structures(): Finding[] {
    const cells = ROUTINGS.flatMap((routing) => STAFFING_LEVELS.map((staffingLevel) => ({ routing, staffingLevel })));
    const ordered = cells.filter((cell) => falls(LOSERS.map((skills) => this.loss({ ...cell, skills })))).length;
    const shops = new Map<number, number[]>();
    for (const run of this.#runs) {
      if (run.skills === 'irregular-2' && !run.rearranged) {
        shops.set(run.seed, [...(shops.get(run.seed) ?? []), run.bound]);
      }
    }
    const rising = [...shops.values()].filter((bounds) => !falls(bounds)).length;
    return [
      ...STRUCTURES.slice(3, 6).map((skills) =>
        this.neverLoses(`${skills} is always as good as complete flexibility`, [{ skills }]),
      ),
      [
        'At every staffing level, irregular-2 loses no less than irregular-3, and that no less than chain-2',
        `in ${ordered} of ${cells.length} cases`,
        ordered === cells.length,
      ],
      this.exceeds(
        'irregular-3 loses more than chain-2, for all its extra skills',
        {},
        { skills: 'irregular-3' },
        { skills: 'chain-2' },
      ),
      [
        'More workers never raise the bound (irregular-2)',
        `${rising} of ${shops.size} shops show a rise`,
        rising === 0,
      ],
      ...IRREGULAR.map((skills): Finding => {
        const [before, after] = [false, true].map((rearranged) =>
          this.loss({ routing: 'asymmetric', skills, rearranged }),
        );
        return [
          `Conjecture: giving the busy groups the well-covered columns removes most of ${skills}'s loss`,
          `${figure(before)} falls to ${figure(after)}`,
          after < before / 2,
        ];
      }),
    ];
  }
}

export function findingsPage(runs: Run[]): string {
  const findings = new Findings(runs);
  const sections = {
    'Symmetric shop': findings.symmetric(),
    'Asymmetric shop': findings.asymmetric(),
    'Skill structures': findings.structures(),
  };
  return Object.entries(sections)
    .map(([title, rows]) => {
      const cells = rows.map(([claim, ours, holds]) => [claim, ours, holds ? 'holds' : '**does not hold**']);
      return `## ${title}\n\n${markdownTable(["the thesis's claim", 'our figure', 'verdict'], cells)}\n`;
    })
    .join('\n');
}
