import { PERSONAS, SKILLS } from '../bots/profiles.ts';
import type { Floor } from '../floor/floor.ts';
import { writeJson } from '../floor/forms/json.ts';
import type { Game } from './game.ts';

function oneOf<Name extends string>(what: string, names: readonly Name[], given: string): Name {
  const name = names.find((each) => each === given);
  if (!name) throw new Error(`the ${what} must be one of ${names.join(', ')}, not ${given}`);
  return name;
}

/** What `?debug` puts at `window.hollowdeep`. */
export function debugCalls(game: Game) {
  const { shell } = game;
  const { stage } = shell;
  const adventure = () => {
    if (!game.adventure) throw new Error('no run is being played');
    return game.adventure;
  };
  return {
    state() {
      const { floor, state } = stage.scene ?? {};
      const { x, y } = state?.hero ?? {};
      const { hearts, lives, score } = state?.carry ?? {};
      return {
        screen: shell.screen,
        seed: floor?.seed,
        depth: floor?.depth,
        tick: state?.tick,
        x,
        y,
        hearts,
        lives,
        score,
      };
    },
    floor: (): Floor | undefined => stage.scene && JSON.parse(writeJson(stage.scene.floor)),
    stats: () => ({
      ...stage.view.stats(),
      sounds: shell.audio.loaded?.stats().sounds ?? 0,
      bodies: game.adventure?.play.simulation.world.physics.bodyCount ?? 0,
    }),
    descend: async () => adventure().descend(),
    async autoplay(persona = 'explorer', skill = 'expert'): Promise<void> {
      const profile = [oneOf('persona', PERSONAS, persona), oneOf('skill', SKILLS, skill)] as const;
      const { Bot } = await import('../bots/bot.ts');
      adventure().autoplay((simulation) => new Bot(simulation, ...profile));
    },
    /** A copy of the whole state of the simulation. */
    world: () => structuredClone(stage.scene?.state),
    hash: () => adventure().play.simulation.hash(),
    camera: () => ({ shot: stage.view.shot, yaw: stage.view.yaw }),
    open: (text: string, name = 'file') => game.open(new File([text], name)),
  };
}

export type DebugCalls = ReturnType<typeof debugCalls>;
