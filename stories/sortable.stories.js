import { html, nothing } from 'lit';
import { card, scoped, STACK, TASKS } from './drag-samples.js';

export default {
  title: 'Drag and drop/Sortable',
  component: 'cs-sortable',
};

/** Drag a handle. Or focus one and press Space. Or click one, and then click where the item should go. */
export const Sortable = {
  args: { label: 'To do', disabled: false, multiple: false },
  render: ({ label, disabled, multiple }) => html`
    <cs-sortable
      label=${label}
      ?disabled=${disabled}
      ?multiple=${multiple}
      style="display: grid; gap: 8px; max-width: 24rem"
    >
      ${TASKS.map(card)}
    </cs-sortable>
  `,
};

/** Hold a card near either end and the list scrolls. Stay at the very edge and it speeds up. */
export const LongList = {
  name: 'Long list',
  args: { scrollSpeed: 900 },
  render: ({ scrollSpeed }) => html`
    <cs-sortable
      label="Print run"
      scroll-speed=${scrollSpeed ?? nothing}
      style="display: grid; gap: 8px; max-width: 24rem; max-height: 24rem; padding: 8px; overflow: auto"
    >
      ${Array.from({ length: 60 }, (_, index) => card(`Sheet ${index + 1}`))}
    </cs-sortable>
  `,
};

/** An item without a handle can be dragged from anywhere except its controls. On a touch screen, hold it for a moment first. */
export const WithoutHandles = {
  name: 'Without handles',
  render: () => html`
    ${scoped(`${STACK} cs-card { cursor: grab; }`)}
    <cs-sortable label="Notes">
      <cs-card>Letterpress needs a soft, thick sheet.</cs-card>
      <cs-card>
        <cs-textarea
          label="Ink"
          placeholder="Typing and selecting here start no drag"
        ></cs-textarea>
      </cs-card>
      <cs-card><cs-checkbox>Round the corners</cs-checkbox></cs-card>
    </cs-sortable>
  `,
};

/**
 * `--cs-slide-duration` and `--cs-slide-easing` time the rows' slides and the landing. `hold-time` is
 * how long a finger must rest on an item that has no handle.
 */
export const Timing = {
  args: { holdTime: 500 },
  render: ({ holdTime }) => html`
    ${scoped(`${STACK}
      cs-sortable { --cs-slide-duration: 450ms; --cs-slide-easing: cubic-bezier(0.3, 1.5, 0.5, 1); }
      cs-card { cursor: grab; }`)}
    <cs-sortable label="To do" hold-time=${holdTime ?? nothing}>
      ${TASKS.map((task) => html`<cs-card>${task}</cs-card>`)}
    </cs-sortable>
  `,
};

/** A `data-locked` item cannot be picked up. Other items can still move past it. */
export const Locked = {
  render: () => html`
    ${scoped(STACK)}
    <cs-sortable label="Pages">
      <cs-card data-locked variant="filled"><cs-handle></cs-handle> Cover (locked)</cs-card>
      ${['Contents', 'Foreword', 'Index'].map(card)}
    </cs-sortable>
  `,
};

/** There is no axis option: lay the list out with CSS, and dragging and the arrow keys follow. */
export const Grid = {
  render: () => html`
    ${scoped(`
      cs-sortable { display: grid; gap: 12px; grid-template-columns: repeat(auto-fill, minmax(6rem, 1fr)); max-width: 28rem; }
      cs-card { aspect-ratio: 1; font-size: 1.5em; font-weight: 600; cursor: grab; }`)}
    <cs-sortable label="Swatches">
      ${Array.from({ length: 10 }, (_, index) => html`<cs-card style="--cs-surface: light-dark(oklch(92% 0.06 ${index * 36}), oklch(36% 0.07 ${index * 36}))">${index + 1}</cs-card>`)}
    </cs-sortable>
  `,
};

export const WrappingRow = {
  name: 'Wrapping row',
  render: () => html`
    ${scoped(`
      cs-sortable { display: flex; flex-wrap: wrap; gap: 8px; max-width: 24rem; }
      span { padding: 4px 14px; border-radius: 1em; background: light-dark(#e4eafc, #2c3554); cursor: grab; }`)}
    <cs-sortable label="Papers">
      ${['Laid', 'Cotton rag', 'Kraft', 'Mould-made', 'Vellum', 'Bristol board', 'Tissue', 'Linen'].map((name) => html`<span>${name}</span>`)}
    </cs-sortable>
  `,
};

/** `container` names the element whose children are the items, so the table stays a table. */
export const Table = {
  render: () => html`
    ${scoped(`
      table { width: 100%; max-width: 30rem; border-collapse: collapse; }
      th, td { padding: 10px 8px; border-bottom: 1px solid #8884; text-align: start; }
      td:first-child { width: 24px; }`)}
    <cs-sortable container="tbody" label="Stock">
      <table>
        <thead>
          <tr>
            <td></td>
            <th>Paper</th>
            <th>Weight</th>
            <th>Sheets</th>
          </tr>
        </thead>
        <tbody>
          ${[
            ['Cotton rag', 300, 120],
            ['Kraft', 120, 800],
            ['Bristol board', 250, 64],
            ['Vellum', 90, 310],
          ].map(
            ([name, weight, sheets]) =>
              html`<tr data-label=${name}>
                <td><cs-handle></cs-handle></td>
                <td>${name}</td>
                <td>${weight} g</td>
                <td>${sheets}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </cs-sortable>
  `,
};

export const OrderedList = {
  name: 'Ordered list',
  render: () => html`
    ${scoped('ol { max-width: 18rem; } li { padding: 6px 4px; border-radius: 6px; }')}
    <cs-sortable container="ol" label="Steps">
      <ol>
        ${['Cut', 'Score', 'Fold', 'Stitch'].map((step) => html`<li><cs-handle></cs-handle> ${step}</li>`)}
      </ol>
    </cs-sortable>
  `,
};

/**
 * Click or tap cards to select them, Shift-click for a range, or use Ctrl+Space and Shift with the
 * arrows. When you drag a selected card, all of them move.
 */
export const Multiple = {
  render: () =>
    html`${scoped(STACK)}<cs-sortable multiple label="To do">${TASKS.map(card)}</cs-sortable>`,
};

/** With a `name`, the keys are submitted in order, and a reset restores the order. */
export const InAForm = {
  name: 'In a form',
  render: () => html`
    <form
      onsubmit="event.preventDefault(); this.result.value = new FormData(this).getAll('paper').join(', ')"
    >
      <cs-sortable
        name="paper"
        label="Favourite papers"
        style="display: grid; gap: 8px; max-width: 24rem"
      >
        ${['Laid', 'Kraft', 'Vellum'].map(card)}
      </cs-sortable>
      <p>
        <button>Submit</button> <button type="reset">Reset</button> <output name="result"></output>
      </p>
    </form>
  `,
};

/** `preview` returns the element that follows the pointer. `x` and `y` say which point of it is under the pointer. */
export const CustomPreview = {
  name: 'Custom preview',
  render: () => html`
    <cs-sortable id="previewed" label="To do" style="display: grid; gap: 8px; max-width: 24rem">
      ${TASKS.slice(0, 3).map(card)}
    </cs-sortable>
    <script>
      document.querySelector('#previewed').preview = ({ items }) => {
        const element = document.createElement('div');
        element.textContent = items[0].textContent;
        Object.assign(element.style, {
          padding: '6px 14px',
          borderRadius: '1em',
          background: '#3558d6',
          color: 'white',
        });
        return { element, x: 12, y: 16 };
      };
    </script>
  `,
};

/** `move()` works like a drop: the same events fire, and the rows slide. */
export const MoveFromCode = {
  name: 'Move from code',
  render: () => html`
    <cs-sortable id="queue" label="Queue" style="display: grid; gap: 8px; max-width: 24rem">
      ${['Menus', 'Posters', 'Tickets'].map(
        (job) => html`
          <cs-card data-label=${job}>
            <span slot="header">${job}</span>
            <button slot="actions">To the top</button>
          </cs-card>
        `,
      )}
    </cs-sortable>
    <script>
      document.querySelector('#queue').addEventListener('click', ({ target, currentTarget }) => {
        if (target.matches('button')) currentTarget.move(target.closest('cs-card'), 0);
      });
    </script>
  `,
};

/**
 * `messages` changes what screen readers hear for one list. To translate the whole page, see
 * [Languages](?path=/docs/guides-languages--docs).
 */
export const OwnMessages = {
  name: 'Own messages',
  render: () => html`
    <cs-sortable id="steps" label="Steps" style="display: grid; gap: 8px; max-width: 24rem">
      ${['Cut the card', 'Score the fold'].map(card)}
    </cs-sortable>
    <script>
      document.querySelector('#steps').messages = {
        handle: 'Reorder {item}',
        place: 'step {position} of {count}',
        cancelled: ({ item }) => item + ' stays where it was.',
      };
    </script>
  `,
};
