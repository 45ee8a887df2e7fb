/** Markup that is safe as it stands. Only `html` makes it, so text from a person cannot become any. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };
export type Content = Markup | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return String(content).replace(/[&<>"'\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A template in which every value is escaped, unless it is itself markup. */
export function html(parts: readonly string[], ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s+/g, '\n') + sourceOf(values[index])).join(''));
}

export interface Column<Row> {
  title: Content;
  cell: (row: Row) => Content;
  /** Figures, the default, stand to the right. */
  holds?: 'words' | 'picture';
}

/** The first column heads the rows. A wide table scrolls, by keyboard too. */
export function table<Row>(caption: string, columns: readonly Column<Row>[], rows: readonly Row[]): Markup {
  const kind = ({ holds }: Column<Row>) => holds && html` class="${holds}"`;
  const cells = (row: Row) =>
    columns.map((column, index) =>
      index === 0 ? html`<th scope="row">${column.cell(row)}</th>` : html`<td${kind(column)}>${column.cell(row)}</td>`,
    );
  return html`<div class="scroll" role="group" tabindex="0" aria-label="${caption}"><table>
    <caption>${caption}</caption>
    <thead><tr>${columns.map((column) => html`<th scope="col"${kind(column)}>${column.title}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${cells(row)}</tr>\n`)}</tbody></table></div>`;
}
