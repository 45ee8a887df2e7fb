import type { Command } from '../input/bindings.ts';
import { Controls } from '../input/controls.ts';
import { GamepadReader } from '../input/gamepad.ts';
import { loadKeyLayout } from '../input/key-labels.ts';
import { listenToKeyboard } from '../input/keyboard.ts';
import { listenToMouse } from '../input/mouse.ts';
import { GameView } from '../render/view.ts';
import { CaptionLine } from '../ui/caption-line.ts';
import { h } from '../ui/dom.ts';
import { MenuStack } from '../ui/menu-stack.ts';
import type { Notices } from '../ui/notices.ts';
import { messageScreen } from '../ui/screens/message.ts';
import { t } from '../ui/strings.ts';
import { touchPad } from '../ui/touch-pad.ts';
import { LateAudio } from './late-audio.ts';
import { applyPageOptions } from './page-options.ts';
import { Stage } from './stage.ts';
import type { Settings } from './storage/settings.ts';
import type { Store } from './storage/store.ts';

/** After a longer frame the game slows down; it never leaps. */
const LONGEST_FRAME = 0.25;
/** The picture is well under way before the sound is fetched. */
const SOUND_AT_FRAME = 20;

/** What the page is doing: showing the title, playing a run or playing a replay. */
export interface Activity {
  /** Game seconds a second; 0 while it stands still. */
  readonly speed: number;
  frame?(seconds: number): void;
  command?(command: Command): void;
  /** The player touched a control during play. */
  stirred?(): void;
  /** The player has lost sight or control of the game. */
  interrupt?(): void;
  end?(): void;
}

/** The page round the game: its layers, its devices and the frame loop. */
export class Shell {
  readonly root = h('main', 'game');
  readonly audio = new LateAudio();
  readonly menus: MenuStack;
  readonly controls: Controls;
  readonly caption: CaptionLine;
  readonly stage: Stage;
  activity: Activity | undefined;
  private contextLost = false;

  constructor(
    readonly store: Store,
    readonly settings: Settings,
    readonly notices: Notices,
  ) {
    const canvas = h('canvas', { class: 'view', role: 'img', 'aria-label': t('common.game') });
    const hudLayer = h('div', 'hud-layer');
    this.root.append(canvas);
    document.body.append(this.root);
    this.menus = new MenuStack(
      (sound) => this.audio.menu(sound),
      () => this.sync(),
    );
    this.controls = new Controls({
      command: (command) => this.activity?.command?.(command),
      menu: (move) => this.menus.move(move),
      activity: () => this.activity?.stirred?.(),
      device: () => {
        // Browsers start sound only after a key, a click or a touch.
        const muted = this.controls.device === 'gamepad' && navigator.userActivation?.hasBeenActive === false;
        if (muted) notices.toast(t('trouble.silent'));
        this.sync();
      },
      interrupted: (reason) => {
        if (reason === 'gamepad') notices.toast(t('trouble.gamepad'));
        this.activity?.interrupt?.();
      },
    });
    this.caption = new CaptionLine(this.controls);
    this.stage = new Stage(new GameView(canvas), this.audio, this.controls, hudLayer);
    const overlay = h('div', 'overlay', hudLayer, this.caption.element);
    this.root.append(h('div', 'veil'), touchPad(this.controls), overlay, this.menus.element, notices.element);

    listenToKeyboard(this.controls);
    listenToMouse(this.controls, canvas);
    void loadKeyLayout().then(() => this.caption.refresh());
    addEventListener('resize', () => this.applyOptions());
    settings.onChange = () => {
      this.applyOptions();
      this.stage.rebuildHud();
      this.menus.refresh();
    };
    this.stage.view.onContextChange = (lost) => this.contextChanged(lost);
    this.applyOptions();
    this.loop();
  }

  get screen(): string {
    return this.root.hidden ? 'lab' : (this.menus.top?.name ?? 'playing');
  }

  /** Ends whatever was going on. `begin` puts the next thing on the stage. */
  start<Next extends Activity | undefined>(begin: () => Next): Next {
    this.activity?.end?.();
    this.activity = undefined;
    this.controls.capture = undefined;
    this.caption.show(undefined);
    const next = begin();
    this.activity = next;
    return next;
  }

  /** Hidden, silent and deaf, while the lab has the page. */
  sleep(asleep: boolean): void {
    this.root.hidden = asleep;
    if (asleep) this.activity?.interrupt?.();
    this.applyOptions();
    this.menus.refresh();
  }

  private sync(): void {
    const { controls, root } = this;
    controls.mode = root.hidden ? 'deaf' : this.menus.top ? 'menu' : 'play';
    Object.assign(root.dataset, { screen: this.screen, device: controls.device });
    this.caption.refresh();
  }

  private applyOptions(): void {
    const options = this.settings.current;
    const { bindings, cameraSpeed, invertX, invertY, mouseLook } = options;
    applyPageOptions(options, !this.root.hidden);
    Object.assign(this.controls, { bindings, camera: { speed: cameraSpeed, invertX, invertY, mouseLook } });
    this.controls.actions.toggleRun = options.toggleRun;
    this.audio.setVolumes(this.root.hidden ? { ...options, master: 0 } : options);
    if (this.root.hidden) return;
    this.stage.view.setOptions(options);
    this.stage.view.resize();
    this.stage.redraw();
  }

  private contextChanged(lost: boolean): void {
    const name = 'context-lost';
    this.contextLost = lost;
    this.stage.redraw();
    this.menus.close(name);
    if (!lost) return;
    this.activity?.interrupt?.();
    const build = () => messageScreen(t('trouble.context'), t('trouble.context.text'), []);
    this.menus.push({ name, build, back: () => undefined });
  }

  private loop(): void {
    const gamepads = new GamepadReader(this.controls);
    let last: number | undefined;
    let frames = 0;
    const frame = (now: number) => {
      requestAnimationFrame(frame);
      const seconds = Math.min(LONGEST_FRAME, (now - (last ?? now)) / 1000);
      last = now;
      if (++frames === SOUND_AT_FRAME) void this.audio.load();
      gamepads.poll(seconds);
      if (!this.root.hidden) this.notices.age(seconds);
      if (!this.activity || this.root.hidden || this.contextLost) return;
      this.stage.frame(seconds, this.activity.speed);
      this.activity.frame?.(seconds);
    };
    requestAnimationFrame(frame);
  }
}
