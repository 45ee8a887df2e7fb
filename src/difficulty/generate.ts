import { fingerprint, loadPreset } from '../config/load.ts';
import { atDepth } from '../config/scaled.ts';
import type { Config } from '../config/types.ts';
import { type Contents, Draft } from '../content/draft.ts';
import { takesPhrase, writePhrase } from '../content/grammar/phrase.ts';
import { Placer, type RollStep } from '../content/placer.ts';
import type { Reason } from '../content/reasons.ts';
import { type RepairStep, repair } from '../content/repair.ts';
import { biomeAt, type Setting } from '../content/setting.ts';
import { Site } from '../content/site.ts';
import { placeStructure } from '../content/structure.ts';
import { enrich } from '../content/treasure.ts';
import { pitScore } from '../content/weights.ts';
import { InputError } from '../core/errors.ts';
import { roundTo, sum } from '../core/maths.ts';
import type { Tier } from '../core/names.ts';
import { Random } from '../core/random.ts';
import type { Entity } from '../floor/entities.ts';
import { FLOOR_FORMAT, FLOOR_VERSION, type Floor, type FloorRequest } from '../floor/floor.ts';
import { canonicalOrigin } from '../floor/forms/canonical.ts';
import { markerFaults } from '../floor/placement.ts';
import type { LayoutStep } from '../layout/plan.ts';
import { type Aim, type EvolutionStep, evolve, type SearchStep, trim } from './evolution.ts';
import { measureOn, pitWidths } from './measures.ts';
import { checkRequest } from './request.ts';
import { algorithmOf, areaFactor, buildShell } from './shell.ts';

/** Goes up whenever the same seed and config would give another floor. */
export const GENERATOR_VERSION = 1;

/** Why an entity of the finished floor is there. What the layout itself places has no such step. */
export interface PlacedStep extends Omit<Reason, 'anchor' | 'batch'> {
  type: 'placed';
  entity: Entity;
}

export type GenerationStep = LayoutStep | RollStep | EvolutionStep | SearchStep | RepairStep | PlacedStep;
export type Observer = (step: GenerationStep) => void;

/** Makes the part of a floor that its three tiers share, and then any of the three. */
class Generator {
  private readonly request: FloorRequest;
  private readonly setting: Setting;
  private readonly random: Random;
  private readonly placer: Placer;
  /** The layout with its items and the traps of the spawn rules. */
  private readonly furnished: Draft;
  private readonly rivalry: Contents[] = [];

  constructor(
    private readonly config: Config,
    request: FloorRequest,
    private readonly observe?: Observer,
  ) {
    this.request = checkRequest(request);
    const { seed, depth, tuning = {} } = this.request;
    this.setting = { config, depth, biome: biomeAt(config, depth), tuning, target: this.targetOf('medium') ?? 0 };
    this.random = new Random(seed).fork(depth);
    this.placer = new Placer(this.setting);
    const site = new Site(buildShell(this.setting, this.request, this.random, observe));
    this.furnished = new Draft(site, this.setting);
    this.furnished.score = sum(pitWidths(site.map), (width) => pitScore(width, config));
    placeStructure(this.furnished, this.random.fork('structure'));
    const [broken] = markerFaults(this.furnished.entities());
    if (broken) throw new InputError(`these rules give no sound floor: ${broken.message}`);
    this.placer.run('item', this.furnished, this.random.fork('items'), observe);
    this.placer.run('trap', this.furnished, this.random.fork('traps'), observe);
  }

  /** Undefined if the floor is not evolved. A config with evolution switched off still evolves when asked to. */
  private targetOf(tier: Tier): number | undefined {
    const { evolution } = this.config;
    const { target, tier: asked, depth, tuning } = this.request;
    if (target !== undefined && !evolution) throw new InputError('a target needs an `evolution` section in the config');
    if (!evolution || (!evolution.enabled && target === undefined && asked === undefined)) return undefined;
    const { tiers } = evolution;
    if (target !== undefined && tier === (asked ?? 'medium')) return target;
    const medium =
      target === undefined
        ? atDepth(evolution.target, depth) * (tuning?.target ?? 1) * areaFactor(this.config, this.request)
        : target / tiers[asked ?? 'medium'].target;
    return roundTo(medium * tiers[tier].target, 0.1);
  }

  /** The rooms of the other members of the first population: the same rules for enemies, rolled again. */
  private rivals(count: number): Contents[] {
    const draft = this.rivalry.length < count ? this.furnished.copy() : undefined;
    while (draft && this.rivalry.length < count) {
      this.placer.run('enemy', draft, this.random.fork(`rival ${this.rivalry.length}`));
      this.rivalry.push([...draft.contents]);
      for (const area of draft.site.areas) draft.replace(area, this.furnished.in(area));
    }
    return this.rivalry;
  }

  floor(tier: Tier = this.request.tier ?? 'medium'): Floor {
    const { placer, observe } = this;
    const { evolution: settings, grammar } = this.config;
    const target = this.targetOf(tier);
    const random = this.random.fork(tier);
    // A floor that is not evolved is the only one made, so it can have the original.
    const draft = target === undefined ? this.furnished : this.furnished.copy();
    if (grammar?.enabled) {
      const phrases = random.fork('phrases');
      for (const area of draft.site.areas)
        if (takesPhrase(draft, area)) writePhrase(draft, area, grammar, tier, true, phrases);
    }
    placer.run('enemy', draft, this.random.fork('enemies'), observe);
    const aim: Aim | undefined =
      settings && target !== undefined ? { tier, target, settings, placer, random, observe } : undefined;
    if (aim) {
      evolve(draft, this.rivals(aim.settings.classSize - 1), aim);
      enrich(draft, aim.settings.tiers[tier].richer, random.fork('treasure'));
    }
    placer.run('scenery', draft, this.random.fork('scenery'), observe);
    repair(draft, observe);
    if (aim) trim(draft, aim);
    return this.assemble(draft, tier, target);
  }

  private assemble(draft: Draft, tier: Tier, target: number | undefined): Floor {
    const { config, setting } = this;
    const { seed, depth, ...options } = this.request;
    const { rooms, corridors } = draft.site.shell;
    const entities = draft.inReadingOrder();
    for (const entity of this.observe ? entities : []) {
      const reason = draft.reasons.get(entity);
      if (reason) this.observe?.({ type: 'placed', entity, by: reason.by, chance: reason.chance, roll: reason.roll });
    }
    const difficulty = measureOn(draft.map, { rooms, corridors, entities }, config);
    return {
      format: FLOOR_FORMAT,
      version: FLOOR_VERSION,
      seed,
      depth,
      width: draft.map.width,
      height: draft.map.height,
      algorithm: algorithmOf(setting, this.request),
      look: setting.biome.look,
      origin: canonicalOrigin({
        ...options,
        generator: GENERATOR_VERSION,
        preset: config.preset,
        fingerprint: fingerprint(config),
        custom: fingerprint(config) !== fingerprint(loadPreset(config.preset)) || undefined,
        tier: tier === 'medium' || target === undefined ? undefined : tier,
        target: options.target === undefined ? undefined : target,
      }),
      tiles: draft.map.rows(),
      rooms,
      corridors,
      entities,
      phrases: draft.phrases.filter((phrase) => phrase !== undefined),
      difficulty: target === undefined ? difficulty : { ...difficulty, target },
    };
  }
}

/** A floor that has passed every fairness check. The same config and request give the same floor everywhere. */
export function generate(config: Config, request: FloorRequest, observe?: Observer): Floor {
  return new Generator(config, request, observe).floor();
}

/** The floors below the three staircases, which share their walls and items. Without evolution they are one floor. */
export function generateTiers(config: Config, request: FloorRequest): Record<Tier, Floor> {
  const generator = new Generator(config, request);
  if (config.evolution?.enabled) {
    return { easy: generator.floor('easy'), medium: generator.floor('medium'), hard: generator.floor('hard') };
  }
  const floor = generator.floor();
  return { easy: floor, medium: floor, hard: floor };
}

const SCORE_SLACK = 0.03;
const BRANCHING_SLACK = 0.1;

/** Says so when a floor could not be brought to the score or the branching asked of it. */
export function shortfall({ difficulty: { score, target, branching }, origin }: Floor): string | undefined {
  const misses = [
    target !== undefined &&
      Math.abs(score - target) > SCORE_SLACK * target &&
      `the target ${target} is out of reach: the nearest fair floor scores ${score}`,
    origin.branching !== undefined &&
      Math.abs(branching - origin.branching) > BRANCHING_SLACK &&
      `a branching of ${origin.branching} is out of reach: the nearest is ${branching}`,
  ];
  return misses.filter(Boolean).join('; ') || undefined;
}
