import type { Entity } from '../floor/entities.ts';

/** Why an entity is on the floor. */
export interface Reason {
  /** The chance of the rule there, and what was rolled against it. No roll if `least` or evolution asked for it. */
  chance: number;
  roll?: number;
  by: 'roll' | 'least' | 'evolution' | 'grammar';
  /** What it was placed to guard. */
  anchor?: Entity;
  /** Shared by the things that one roll placed, which come and go together. */
  batch: object;
}

/** The reason for each entity. They are indexed only when one is asked for, which many floors never do. */
export class Reasons {
  private readonly indexed = new Map<Entity, Reason>();
  private readonly entities: Entity[] = [];
  private readonly reasons: Reason[] = [];

  set(entity: Entity, reason: Reason): void {
    this.entities.push(entity);
    this.reasons.push(reason);
  }

  get(entity: Entity): Reason | undefined {
    for (let next = this.entities.pop(); next; next = this.entities.pop()) {
      this.indexed.set(next, this.reasons.pop() as Reason);
    }
    return this.indexed.get(entity);
  }
}
