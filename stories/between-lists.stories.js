import { html } from 'lit';
import { card, COLUMNS, scoped, TASKS } from './drag-samples.js';

export default {
  title: 'Drag and drop/Between lists',
};

/** Lists of one `type` exchange items. When you have picked an item up by keyboard, Tab takes it to the next list. */
export const BetweenLists = {
  name: 'Between lists',
  render: () => html`
    ${scoped(COLUMNS)}
    <div class="columns">
      <div>
        <h3>To do</h3>
        <cs-sortable type="task" label="To do">${TASKS.slice(0, 3).map(card)}</cs-sortable>
      </div>
      <div>
        <h3>Done</h3>
        <cs-sortable type="task" label="Done"><span slot="empty">Nothing yet</span></cs-sortable>
      </div>
    </div>
  `,
};

/** `accept` names the types that a list accepts. Here the parcel accepts both types, and each shelf accepts only its own. */
export const Types = {
  render: () => html`
    ${scoped(COLUMNS)}
    <div class="columns">
      <div>
        <h3>Papers</h3>
        <cs-sortable type="paper" label="Papers">${['Laid', 'Kraft'].map(card)}</cs-sortable>
      </div>
      <div>
        <h3>Inks</h3>
        <cs-sortable type="ink" label="Inks">${['Sepia', 'Indigo'].map(card)}</cs-sortable>
      </div>
      <div>
        <h3>Parcel</h3>
        <cs-sortable accept="paper ink" label="Parcel"><span slot="empty">Empty</span></cs-sortable>
      </div>
    </div>
  `,
};

/** A list with `effect="copy"` keeps its items. Each copy gets keys and ids of its own. */
export const Palette = {
  render: () => html`
    ${scoped(COLUMNS)}
    <div class="columns">
      <div>
        <h3>Palette</h3>
        <cs-sortable type="block" effect="copy" accept="" label="Palette"
          >${['Heading', 'Paragraph', 'Picture'].map(card)}</cs-sortable
        >
      </div>
      <div>
        <h3>Page</h3>
        <cs-sortable type="block" label="Page"
          ><span slot="empty">Drag blocks here</span></cs-sortable
        >
      </div>
    </div>
  `,
};

/** With `effect="move copy"`, hold Ctrl or Alt to copy. A target's own `effect` comes first, so the last list always links. */
export const MoveCopyOrLink = {
  name: 'Move, copy or link',
  render: () => html`
    ${scoped(COLUMNS)}
    <div class="columns">
      <div>
        <h3>Monday</h3>
        <cs-sortable type="task" effect="move copy" label="Monday"
          >${TASKS.slice(0, 2).map(card)}</cs-sortable
        >
      </div>
      <div>
        <h3>Tuesday</h3>
        <cs-sortable type="task" effect="move copy" label="Tuesday"
          >${TASKS.slice(2, 3).map(card)}</cs-sortable
        >
      </div>
      <div>
        <h3>Shortcuts</h3>
        <cs-sortable accept="task" effect="link" label="Shortcuts"
          ><span slot="empty">None</span></cs-sortable
        >
      </div>
    </div>
  `,
};

/** `canDrop` decides for each drag. The cursor and `:state(refusing)` show a refusal before the drop. */
export const Limit = {
  render: () => html`
    ${scoped(COLUMNS)}
    <div class="columns">
      <div>
        <h3>To do</h3>
        <cs-sortable type="task" label="To do">${TASKS.slice(0, 3).map(card)}</cs-sortable>
      </div>
      <div>
        <h3>Doing (two at most)</h3>
        <cs-sortable id="doing" type="task" label="Doing">${TASKS.slice(3).map(card)}</cs-sortable>
      </div>
    </div>
    <script>
      document.querySelector('#doing').canDrop = function ({ source, keys }) {
        return source === this || this.keys.length + keys.length <= 2;
      };
    </script>
  `,
};

const node = (name, ...children) => html`
  <div data-key=${name}>
    <cs-card><cs-handle></cs-handle> ${name}</cs-card>
    <cs-sortable type="chapter" label=${name}>${children}</cs-sortable>
  </div>
`;

/** Put lists inside lists to make a tree. The strip under each card is its empty list. Drop there to nest an item. */
export const Tree = {
  render: () => html`
    ${scoped(`
      cs-sortable { max-width: 26rem; }
      [data-key] { border-radius: 12px; }
      cs-sortable cs-sortable { min-height: 14px; margin-inline-start: 28px; }
      cs-sortable cs-sortable:not(:state(empty)) { padding-top: 14px; }`)}
    <cs-sortable type="chapter" label="Book">
      ${node('Paper', node('Fibres'), node('Weights', node('Card stock')))} ${node('Ink')}
      ${node('Binding')}
    </cs-sortable>
  `,
};
