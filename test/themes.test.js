// The default colours on light and dark pages, and the elements under a page's CSS reset.
import { expect, fixture } from '@open-wc/testing';
import '../src/index.ts';
import { $, grab, hover, page, release, row } from './helpers/drag.js';
import { at } from './helpers/input.js';
import { until } from './helpers/wait.js';

const style = getComputedStyle;
const part = (tag, name) => $(tag).shadowRoot.querySelector(`[part=${name}]`);

/** Red, green and blue, however the colour is written. Its alpha is left out. */
function channels(color) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = color.replace(/ \/ [\d.]+\)/, ')');
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

const LIGHT = { surface: [255, 255, 255], accent: [53, 88, 214], danger: [194, 38, 29] };
const DARK = { surface: [33, 35, 40], accent: [148, 172, 255], danger: [255, 154, 145] };

describe('the default colours', () => {
  for (const [text, { surface, accent, danger }] of [
    ['color: #111', LIGHT],
    ['color: #999', LIGHT],
    ['color: #111; color-scheme: dark', LIGHT],
    ['color: #f3f4f6', DARK],
    ['color: oklch(70.4% 0.04 257)', DARK],
    ['color: rgb(255 255 255 / 70%)', DARK],
    ['color: #888; color-scheme: dark', DARK],
  ]) {
    it(`suit a page with ${text}`, async () => {
      await page(`<div style="${text}">
        <cs-card><cs-checkbox checked>Paid</cs-checkbox></cs-card>
        <cs-textarea error="Taken"></cs-textarea>
        <cs-editable actions editing></cs-editable>
        <cs-drop-zone accept="files"></cs-drop-zone>
      </div>`);
      const save = style(part('cs-editable', 'save'));
      const box = $('cs-checkbox').shadowRoot.querySelector('rect');
      await until(() => !box.getAnimations().length);
      const colors = [
        style($('cs-card')).backgroundColor,
        style(part('cs-drop-zone', 'picker')).backgroundColor,
        save.color,
        save.backgroundColor,
        style(box).fill,
        style(part('cs-textarea', 'error')).color,
      ];
      expect(colors.map(channels)).to.eql([surface, surface, surface, accent, accent, danger]);
    });
  }

  for (const [text, { surface, accent }] of [
    ['#111', LIGHT],
    ['#eee', DARK],
  ]) {
    it(`reach the gap, the preview and the count of a drag, with ${text} text`, async () => {
      const cards = [...'abc'].map((key) => `<cs-card data-key="${key}">${key}</cs-card>`);
      await page(
        `<cs-sortable multiple style="color: ${text}">${cards.join('')}</cs-sortable>`,
        // A rule by position makes the item stay as its own placeholder, with no text colour.
        'cs-card:nth-child(odd) { margin-left: 4px }',
      );
      $('cs-sortable').selectedKeys = ['a', 'b'];
      const item = row('a');
      await grab(item);
      await hover(at(row('c')));
      expect(style(item).color).to.equal('rgba(0, 0, 0, 0)');
      expect(channels(style(item).outlineColor)).to.eql(accent);
      const preview = style($('[data-cs-lifted]'));
      expect(channels(preview.backgroundColor)).to.eql(surface);
      expect(preview.filter).to.contain('drop-shadow');
      const count = style(part('cs-sortable', 'count'));
      expect([count.color, count.backgroundColor].map(channels)).to.eql([surface, accent]);
      await release();
    });
  }

  it('can be read where relative colours and light-dark() are missing', async () => {
    const { cssText } = customElements.get('cs-card').elementStyles[0];
    const older = cssText.replace('@supports (', '@supports (no-such-');
    expect(older).not.to.equal(cssText);
    for (const scheme of ['light', 'dark']) {
      const host = await fixture(`<div style="color-scheme: ${scheme}; color: CanvasText"></div>`);
      host.attachShadow({ mode: 'open' }).innerHTML = `<style>${older}</style>
        <p style="background: var(--_surface)">
          Text <span style="color: var(--_accent)">Accent</span>
          <span style="color: var(--_danger)">Danger</span>
          <span style="color: var(--_surface); background: var(--_accent-fill)">Save</span>
        </p>`;
      const [accent, danger] = [...host.shadowRoot.querySelectorAll('span')].map((span) =>
        channels(style(span).color),
      );
      expect([accent[2] - accent[0], danger[0] - danger[2]].every((gap) => gap > 100)).to.be.true;
      await expect(host).to.be.accessible();
    }
  });
});
