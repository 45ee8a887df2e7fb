const KINDS: Record<string, object> = {
  '@': { kind: 'start' },
  '>': { kind: 'exit' },
  $: { kind: 'coin' },
  '*': { kind: 'diamond' },
  c: { kind: 'crab' },
  '^': { kind: 'floor-spikes' },
};

/** A floor of one room as JSON, from a plan of its inside. */
export function drawnFloor(plan: string, preset = 'standard'): string {
  const inside = plan.trim().split(/\s+/);
  const [w, h] = [inside[0]?.length ?? 0, inside.length];
  const side = Math.max(24, w + 2, h + 2);
  const rows = ['#'.repeat(w + 2), ...inside.map((row) => `#${row}#`), '#'.repeat(w + 2)];
  return JSON.stringify({
    format: 'hollowdeep-floor',
    version: 1,
    seed: 'drawn',
    depth: 1,
    width: side,
    height: side,
    origin: { generator: 0, preset, fingerprint: 'none' },
    tiles: Array.from({ length: side }, (_, y) => (rows[y] ?? '').replace(/[^#_]/g, '.').padEnd(side)),
    rooms: [{ id: 50, x: 1, y: 1, w, h, role: 'normal' }],
    corridors: [],
    entities: rows.flatMap((row, y) =>
      [...row].flatMap((glyph, x) => (glyph in KINDS ? { ...KINDS[glyph], x, y, room: 50 } : [])),
    ),
    difficulty: { classic: 0, score: 0, rigor: 0, branching: 0 },
  });
}
