import font from '@fontsource/jersey-10/files/jersey-10-latin-400-normal.woff2?inline';
import { fingerprint } from '../../../config/load.ts';
import { paletteProperties } from '../../../render/art/palette.ts';
import { balanceCommand } from '../commands.ts';
import { findingsOn, scopeOf, verdictOn } from '../findings.ts';
import { type Report, rowsOf } from '../report.ts';
import { botSection, difficultySection } from './depth-sections.ts';
import { differenceSection } from './difference-section.ts';
import figureStyles from './figures.css?raw';
import { type Content, html } from './markup.ts';
import pageStyles from './page.css?raw';
import printStyles from './print.css?raw';
import { badge, forEachSide } from './side.ts';
import { idleSection, spawnSection } from './spawn-sections.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";
const MOST_REAL_LISTED = 8;

function styleSheet(): string {
  const colours = paletteProperties().map((property) => property.join(':'));
  return `@font-face{font-family:Jersey;src:url(${font})}\n:root{${colours.join(';')}}\n${pageStyles}${figureStyles}${printStyles}`;
}

function commandLine(command: string | undefined): Content {
  return command !== undefined && html`<pre><code>${command}</code></pre>`;
}

function summarySection(report: Report): Content {
  const { summary, real } = verdictOn(report);
  const more = real.length - MOST_REAL_LISTED;
  const verdict = html`<div class="verdict"><p><b>${summary}</b></p>
    ${real.length > 0 && html`<ul>${real.slice(0, MOST_REAL_LISTED).map((text) => html`<li>${text}</li>`)}</ul>`}
    ${more > 0 && html`<p><a href="#differences">And ${more} more.</a></p>`}</div>`;
  const findings = forEachSide(report, (side) => {
    const items = findingsOn(report, side).map(
      ({ warns, text }) => html`<li${warns && html` class="warns"`}>${text}</li>`,
    );
    return html`<ul class="findings">${items}</ul>`;
  });
  return [report.sides.length > 1 && verdict, findings];
}

function outlierSection(report: Report): Content {
  const lists = forEachSide(
    report,
    (side) => {
      const items = rowsOf(report.outliers, side).map(
        ({ seed, depth, reason, command, playtest }) =>
          html`<li><p><b><bdi>${seed}</bdi>, depth ${depth}.</b> ${reason}</p>${[command, playtest].map(commandLine)}</li>`,
      );
      return items.length > 0 ? html`<ul class="outliers">${items}</ul>` : html`<p>No floor stands out.</p>`;
    },
    'stack',
  );
  return html`<p>The floors furthest from the others of their depth. One click selects a command, ready to copy.</p>${lists}`;
}

/** One page that needs nothing else: no script, and the font and the charts are inside it. */
export function writePage(report: Report): string {
  const { sides } = report;
  const sections = [
    { id: 'summary', title: 'In short', write: summarySection },
    ...(sides.length > 1 ? [{ id: 'differences', title: 'Differences', write: differenceSection }] : []),
    { id: 'difficulty', title: 'Difficulty by depth', write: difficultySection },
    { id: 'bots', title: 'Bots', write: botSection },
    { id: 'spawns', title: 'Spawn rates', write: spawnSection },
    { id: 'idle', title: 'Rules that never fire', write: idleSection },
    { id: 'outliers', title: 'Outlier seeds', write: outlierSection },
  ];
  const configs = sides.map(
    (side) =>
      html`<li>${sides.length > 1 && badge(side)} <bdi>${side.name}</bdi> <small>fingerprint ${fingerprint(side.config)}</small></li>`,
  );
  return html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>Hollowdeep balance: ${sides.map(({ name }) => name).join(' against ')}</title>
    <style>${html([styleSheet()])}</style></head><body>
    <header><h1>Hollowdeep <span>balance report</span></h1><ul class="configs">${configs}</ul>
    <p>${scopeOf(report)}</p>${commandLine(balanceCommand(report))}</header>
    <nav aria-label="Sections">${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
    <main>${sections.map(({ id, title, write }) => html`<section id="${id}"><h2>${title}</h2>${write(report)}</section>\n`)}</main>
    </body></html>\n`.source;
}
