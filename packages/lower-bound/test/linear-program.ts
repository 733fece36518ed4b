// The independent oracle: a time-indexed linear program over the shop file, with a variable for each operation and time unit.
import loadHighs from 'highs';

const highs = await loadHighs();

export function fitsByLinearProgram(shop, groupIndex, workers, lateness) {
  const { id, machines } = shop.machineGroups[groupIndex];
  const limits = new Map();
  const limit = (name, most, variable) =>
    limits.set(name, { most, terms: [...(limits.get(name)?.terms ?? []), variable] });
  const work = [];
  for (const [j, job] of shop.jobs.entries()) {
    const durations = job.operations.map(({ duration }) => duration);
    for (const [i, { machine, group, duration }] of job.operations.entries()) {
      if (duration === 0 || (group !== id && !machines.includes(machine))) continue;
      const opens = durations.slice(0, i).reduce((a, b) => a + b, job.release);
      const closes = durations.slice(i + 1).reduce((a, b) => a - b, job.due + lateness);
      if (closes - opens < duration) return false;
      const terms = [];
      for (let t = opens; t < closes; t++) {
        terms.push(`x${j}_${i}_${t}`);
        limit(`people ${t}`, workers, terms.at(-1));
        limit(`${machine ?? `${j} ${i}`} at ${t}`, 1, terms.at(-1));
      }
      work.push(`${terms.join(' + ')} = ${duration}`);
    }
  }
  const rows = [...work, ...[...limits.values()].map(({ most, terms }) => `${terms.join(' + ')} <= ${most}`)];
  const model = `Minimize\n obj: ${work[0].split(' ')[0]}\nSubject To\n${rows.map((row, i) => ` c${i}: ${row}`).join('\n')}\nEnd`;
  return highs.solve(model).Status === 'Optimal';
}
