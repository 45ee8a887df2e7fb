import type { AttackConfig } from '../config/types.ts';
import type { Point } from '../core/geometry.ts';
import type { Tier, TrapBehaviour } from '../core/names.ts';
import type { Pickup, Projectile } from './state.ts';

interface EnemyRef {
  id: number;
  kind: string;
  sprite: string;
  boss: boolean;
}

type Happening =
  | { type: 'hero-stepped'; surface: 'stone' | 'water' | 'ice' }
  | { type: 'hero-jumped' }
  | { type: 'hero-landed'; stomp: boolean }
  /** `arc` is in degrees, about the way the hero faces. */
  | { type: 'hero-swung'; reach: number; arc: number }
  | { type: 'hero-threw' }
  | { type: 'hero-fell' }
  | { type: 'hero-warded' }
  | { type: 'hero-hurt'; cause: string; hearts: number }
  | { type: 'hero-healed'; hearts: number }
  | { type: 'hero-died'; cause: string }
  | { type: 'hero-respawned' }
  | { type: 'life-gained' }
  | { type: 'picked-up'; id: number; kind: Pickup['kind']; points: number }
  | { type: 'chest-opened' | 'pot-smashed' | 'wall-broken' | 'door-opened' | 'door-locked' | 'shrine-used'; id: number }
  | { type: 'gates-closed' | 'gates-opened' | 'exit-opened' }
  /** Only traps within earshot of the hero report. */
  | { type: 'trap-warned' | 'trap-fired'; id: number; behaviour: TrapBehaviour }
  | { type: 'boulder-broke'; id: number }
  | ({ type: 'enemy-alerted' | 'enemy-stunned' | 'enemy-blocked' | 'enemy-appeared' | 'boss-enraged' } & EnemyRef)
  | ({ type: 'enemy-wound-up' | 'enemy-attacked'; attack: AttackConfig['type'] } & EnemyRef)
  | ({ type: 'enemy-hit'; damage: number } & EnemyRef)
  | ({ type: 'enemy-died'; points: number } & EnemyRef)
  | { type: 'projectile-ended' | 'projectile-reflected'; kind: Projectile['kind'] }
  | { type: 'rock-landed' }
  | { type: 'floor-cleared'; tier: Tier | undefined }
  | { type: 'game-over'; cause: string };

/** Something that happened in a tick, and where. */
export type GameEvent = Happening & Point;
export type EventOf<Type extends GameEvent['type']> = GameEvent & { type: Type };
