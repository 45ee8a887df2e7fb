import type { Config } from '../../config/types.ts';
import { h } from '../dom.ts';
import { relicIcon } from '../hud.ts';
import { icon } from '../icons.ts';
import { formatNumber, relicAbout, relicName, t } from '../strings.ts';
import { button, panel, pressable } from '../widgets.ts';

export interface Offer {
  id: string;
  standing: 'for-sale' | 'refused' | 'owned';
}

export interface ShrineProps {
  config: Config;
  gold: number;
  offers: readonly Offer[];
  buy(id: string): void;
  next(): void;
}

function price(amount: number): HTMLElement {
  return h('span', 'counter price', icon('icon-coin', { label: t('stat.gold') }), formatNumber(amount));
}

export function shrineScreen({ config, gold, offers, buy, next }: ShrineProps): HTMLElement {
  const any = (standing: Offer['standing']) => offers.some((offer) => offer.standing === standing);
  const words = any('owned') ? 'shrine.thanks' : any('for-sale') ? 'shrine.greeting' : 'shrine.poor';
  const cards = offers.map(({ id, standing }) => {
    const card = pressable(
      `button card ${standing}`,
      () => standing === 'for-sale' && buy(id),
      h('span', { class: 'portrait', 'aria-hidden': true }, relicIcon(config, id, 2)),
      h('strong', {}, relicName(id)),
      h('span', 'about', relicAbout(id)),
      standing === 'owned' ? h('span', 'price', t('shrine.owned')) : price(config.relics[id]?.price ?? 0),
    );
    card.ariaDisabled = String(standing !== 'for-sale');
    return card;
  });
  const stall = h(
    'div',
    'stall',
    icon('merchant', { animation: 'idle', scale: 2 }),
    h('p', 'speech', t(words)),
    price(gold),
  );
  // The focus starts on the stairs, so that hurrying through the summary never spends gold.
  const leave = button(t('summary.next'), next, { icon: 'icon-stairs', first: true });
  return panel('shrine', t('shrine.title'), [stall, h('div', 'cards', ...cards)], [leave]);
}
