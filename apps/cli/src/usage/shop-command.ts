// What every command that reads a shop has in common.
import { type Command, Option } from 'commander';
import { collectAnswer, collectColumn, collectNames, parseLevel, parseNumber, parseUnit } from './arguments.ts';

/** The flags that say how tables are read. `forShop` adds those that only matter to a command that uses the whole shop. */
export function withReadOptions(command: Command, forShop: boolean): Command {
  command
    .optionsGroup('Reading the shop:')
    .option('--start <date>', 'when the plan begins, as 2027-03-01T08:00 (default: now)');
  if (forShop) {
    command
      .option(
        '--absent <names>',
        'people who are away, for some days or the whole plan: Ana=2027-03-04..2027-03-05,Bilal',
        collectNames,
      )
      .option('--down <machines>', 'machines that are down, written the same way', collectNames);
  }
  command
    .option('--mapping <file>', 'how to read the tables (default: a shopcrew.mapping.json beside them)')
    .option('--save-mapping <file>', 'keep how they were read, with the answers')
    .option('--answer <question=choice>', 'settle a question or a warning; may be repeated', collectAnswer);
  if (forShop) command.option('--strict', 'make each warning a question');
  command
    .option('--unit <unit>', 'of durations that name none: s, min, h or d (default: min)', parseUnit)
    .option('--column <heading=field>', 'what a column holds: "Auftrag=job"; may be repeated', collectColumn)
    .addOption(new Option('--date-order <order>', 'for dates such as 03/04/2027').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal <mark>', 'for numbers such as 1,250').choices(['point', 'comma']))
    .option('--encoding <name>', 'of text that is not UTF-8: 1250, 1251, shift_jis… (default: 1252)');
  if (forShop) {
    command
      .option('--min-level <level>', 'the least skill level that works alone (default: any)', parseLevel)
      .option('--workers <n>', 'for a benchmark file: make it one group with n workers', parseNumber);
  }
  return command.optionsGroup('Options:');
}

export function shopCommand(program: Command, name: string, summary: string, example: string): Command {
  const command = program
    .command(name)
    .description(summary)
    .argument('<shop...>', 'a workbook, a folder of CSV files, several tables, a shop file or a benchmark file');
  return withReadOptions(command, true)
    .option('--json', 'print one JSON value and nothing else')
    .addHelpText('after', `\nExample:\n  shopcrew ${name} ${example}`);
}
