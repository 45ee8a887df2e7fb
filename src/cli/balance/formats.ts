import { fingerprint } from '../../config/load.ts';
import { toCsv } from '../../core/csv.ts';
import { printable } from '../io.ts';
import type { Format, TableName } from './balance.ts';
import { balanceCommand, generateCommand } from './commands.ts';
import { findingsOn, scopeOf, verdictOn } from './findings.ts';
import { kindMeasures, MEASURES } from './measures.ts';
import { writePage } from './page/page.ts';
import { analyse, type Report, rowsOf } from './report.ts';
import type { Study } from './study.ts';

const BALANCE_FORMAT = { format: 'hollowdeep-balance', version: 1 };

type Value = string | number | boolean | undefined;
type Row = Record<string, Value>;

function floorRows({ sides }: Report): Row[] {
  const measures = [...MEASURES, ...kindMeasures(sides)];
  return sides.flatMap((side) =>
    side.floors.map((floor) => ({
      config: side.label,
      name: side.name,
      seed: floor.request.seed,
      depth: floor.request.depth,
      outcome: floor.play?.outcome,
      ...Object.fromEntries(measures.map(({ key, of }) => [key, of(floor)])),
      command: generateCommand(floor.request, side),
    })),
  );
}

/** Without the noise in the last digits of a mean. */
function tidy(value: Value): Value {
  return typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(8)) : value;
}

function tableOf(report: Report, table: TableName): Row[] {
  const rows: readonly object[] = table === 'floors' ? floorRows(report) : report[table];
  return rows.map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, tidy(value)])));
}

function writeCsv(rows: readonly Row[]): string {
  const cellOf = (value: Value) => (typeof value === 'boolean' ? String(value) : (value ?? ''));
  return rows[0] ? toCsv([Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cellOf))]) : '';
}

function writeJson(report: Report, tables: readonly TableName[]): string {
  const configs = report.sides.map(({ label, name, config }) => ({ label, name, fingerprint: fingerprint(config) }));
  return [
    { ...BALANCE_FORMAT, ...report.plan, configs, command: balanceCommand(report) },
    ...tables.flatMap((table) => tableOf(report, table).map((row) => ({ table, ...row }))),
  ]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
}

function writeText(report: Report): string {
  const { summary, real } = verdictOn(report);
  const lines = [
    balanceCommand(report),
    scopeOf(report),
    ...report.sides.flatMap((side) => [
      `\n${side.label}: ${side.name}`,
      ...findingsOn(report, side).map(({ warns, text }) => `${warns ? '!' : '-'} ${text}`),
      ...rowsOf(report.outliers, side).map(({ reason, command, playtest }) =>
        [`- ${reason}`, command, playtest].filter(Boolean).join('\n    '),
      ),
    ]),
    ...(report.sides.length > 1 ? [`\n${summary}`, ...real.map((text) => `- ${text}`)] : []),
  ];
  return printable(`${lines.join('\n')}\n`);
}

/** CSV holds the first of the tables, and JSON all of them. */
export function writeReport(study: Study, format: Format, tables: readonly TableName[]): string {
  const report = analyse(study);
  if (format === 'csv') return writeCsv(tableOf(report, tables[0] ?? 'floors'));
  if (format === 'json') return writeJson(report, tables);
  return format === 'text' ? writeText(report) : writePage(report);
}
