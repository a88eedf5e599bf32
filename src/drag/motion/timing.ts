import { skipsMotion } from '../../core/motion.js';
import { styleOf } from '../dom/measure.js';

const DURATION = 200;
const EASING = 'cubic-bezier(0.2, 0, 0, 1)';

/** The browser's reading of a custom property as one value of `name`, or `''` if it is not that. */
function parse(text: string, name: 'transitionDuration' | 'transitionTimingFunction'): string {
  if (!text) return '';
  const { style } = document.createElement('div');
  style[name] = text;
  const isList = style[name].replace(/\(.*?\)/g, '').includes(',');
  return isList ? '' : style[name];
}

/** The timing of slides and glides, from `--cs-slide-duration` and `--cs-slide-easing` on an element. */
export function timingOf(element: Element): KeyframeAnimationOptions {
  if (skipsMotion()) return { duration: 0 };
  const style = styleOf(element);
  const time = parse(style.getPropertyValue('--cs-slide-duration'), 'transitionDuration');
  const easing = parse(style.getPropertyValue('--cs-slide-easing'), 'transitionTimingFunction');
  const [, amount, unit] = /([\d.]+)(m?s)/.exec(time) ?? [];
  const duration = amount ? Number(amount) * (unit === 's' ? 1000 : 1) : DURATION;
  return { duration, easing: easing || EASING };
}
