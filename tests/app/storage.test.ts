import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportAll, readExport } from '../../src/app/storage/backup.ts';
import { addRecord, RECORDS_SLOT } from '../../src/app/storage/records.ts';
import { dropSave, keepSave, SAVE_SLOTS, type Save } from '../../src/app/storage/saves.ts';
import { OPTIONS_SLOT, Settings } from '../../src/app/storage/settings.ts';
import { Store } from '../../src/app/storage/store.ts';
import { FileError } from '../../src/core/errors.ts';
import { Simulation } from '../../src/sim/simulation.ts';
import type { RunRecord } from '../../src/ui/screens/best-runs.ts';

const fixture = (name: string) => readFileSync(`tests/fixtures/storage/${name}-v1.json`, 'utf8');

/** One browser's storage, and a way to open tabs on it. */
function browser(initial: Record<string, string> = {}) {
  const items = new Map(Object.entries(initial).map(([name, text]) => [`hollowdeep.${name}`, text]));
  const limits = { full: false };
  const problems: string[] = [];
  const storage: Storage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem(key, text) {
      if (limits.full) throw new DOMException('no room', 'QuotaExceededError');
      items.set(key, text);
    },
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
  const tab = () =>
    new Store(
      () => storage,
      (problem, slot) => problems.push(`${problem} ${slot}`),
    );
  return { items, limits, problems, tab };
}

function sampleSave(): Save {
  const save = browser({ run: fixture('run') })
    .tab()
    .read(SAVE_SLOTS.run);
  if (!save) throw new Error('the sample save cannot be read');
  return save;
}

const atDepth = (save: Save, depth: number): Save => ({ ...save, run: { ...save.run, depth } });
const record = (id: string, score: number): RunRecord => ({
  ...{ id, score, seed: id, rules: 'standard', mode: 'random' },
  ...{ depth: 2, ticks: 600, cause: 'crab', day: '2026-01-01' },
});

describe('version 1', () => {
  test('of a save can be played', () => {
    const { floor, config, run } = sampleSave();
    expect(new Simulation(floor, config, { carry: run.carry }).state.carry).toEqual(run.carry);
    expect([floor.depth, run.depth, run.log.length]).toEqual([2, 2, 1]);
  });

  test('of options and records is read', () => {
    const store = browser({ options: fixture('options'), records: fixture('records') }).tab();
    expect(new Settings(store, () => false).current).toMatchObject({ language: 'es', music: 0.3, effects: 1 });
    expect(store.read(RECORDS_SLOT)).toMatchObject([{ seed: 'moss', score: 1250 }]);
  });

  test('of an export is imported, and exported the same', () => {
    const store = browser().tab();
    readExport(store, fixture('export'), 'export.json').apply();
    expect(JSON.parse(exportAll(store))).toEqual(JSON.parse(fixture('export')));
  });
});

test('a tab that has fallen behind neither overwrites nor ends the run', () => {
  const { tab } = browser();
  const save = sampleSave();
  expect(keepSave(tab(), atDepth(save, 5))).toBe('saved');
  expect(keepSave(tab(), atDepth(save, 3))).toBe('taken');
  expect(keepSave(tab(), { ...atDepth(save, 9), id: 'another' })).toBe('taken');
  dropSave(tab(), atDepth(save, 3));
  expect(tab().read(SAVE_SLOTS.run)?.run.depth).toBe(5);
  dropSave(tab(), atDepth(save, 5));
  expect(tab().read(SAVE_SLOTS.run)).toBeUndefined();
});

test('the ten best runs are kept, whichever tab played them', () => {
  const { tab } = browser();
  const tabs = [tab(), tab()] as const;
  for (let run = 0; run < 12; run++) addRecord(tabs[run % 2 ? 0 : 1], record(`run${run}`, run * 10));
  expect([addRecord(tabs[0], record('poor', 5)), addRecord(tabs[1], record('good', 105))]).toEqual([undefined, 2]);
  expect(
    tab()
      .read(RECORDS_SLOT)
      ?.map(({ score }) => score),
  ).toEqual([110, 105, 100, 90, 80, 70, 60, 50, 40, 30]);
});

test('what cannot be written is remembered, exported and reported once', () => {
  const { tab, limits, problems, items } = browser({ options: 'not json' });
  limits.full = true;
  const store = tab();
  const settings = new Settings(store, () => false);
  settings.change({ music: 0 });
  settings.change({ speed: 0.5 });
  expect(settings.current).toMatchObject({ music: 0, speed: 0.5 });
  expect(exportAll(store)).toContain('speed');
  expect([problems, [...items.values()]]).toEqual([['damaged options', 'full options'], ['not json']]);
});

test("the link's quality holds until the player picks one, and is not stored", () => {
  const store = browser().tab();
  const settings = new Settings(store, () => true, { quality: 'low' });
  settings.change({ shake: true });
  expect(settings.current).toMatchObject({ quality: 'low', shake: true, flashes: false });
  expect(store.read(OPTIONS_SLOT)).toEqual({ shake: true });
  settings.change({ quality: 'high' });
  expect(settings.current.quality).toBe('high');
});

test('an import says what it would replace, and what it leaves out', () => {
  const file = exportAll(browser({ run: fixture('run'), records: '{"version":7}' }).tab());
  const store = browser().tab();
  keepSave(store, { ...sampleSave(), id: 'mine' });
  expect(readExport(store, file, 'a.json')).toMatchObject({ replaces: { id: 'mine' }, skipped: ['records: newer'] });
  expect(() => readExport(store, file.slice(0, 200), 'a.json')).toThrow(FileError);
  expect(() => readExport(store, file.replace('"version": 1', '"version": 2'), 'a.json')).toThrow(/newer version/);
});

test('a mangled save is either read or reported, and never lost', () => {
  const text = fixture('run');
  const save = sampleSave();
  const cut = fc.tuple(fc.nat(text.length), fc.integer({ min: 1, max: 400 }), fc.string({ maxLength: 4 }));
  const check = ([at, length, patch]: [number, number, string]) => {
    const mangled = text.slice(0, at) + patch + text.slice(at + length);
    const { tab, problems, items } = browser({ run: mangled });
    const store = tab();
    if (store.read(SAVE_SLOTS.run)) return;
    keepSave(store, save);
    expect(problems).toHaveLength(1);
    expect([...items.values()]).toContain(mangled);
  };
  fc.assert(fc.property(cut, check), { numRuns: 60, seed: 1 });
});
