// Load this module, and put <file-explorer></file-explorer> in the page.
import 'cardstock-elements';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { iconFor, styles } from './look.js';
import { fetchFolder, FILES, makeFile } from './server.js';

/** Returns new nodes, in which `change` has replaced the one with this id. */
const edit = (nodes, id, change) =>
  nodes.map((node) => {
    if (node.id === id) return change(node);
    return node.children ? { ...node, children: edit(node.children, id, change) } : node;
  });

class FileExplorer extends LitElement {
  static styles = styles;
  static properties = { history: { state: true }, status: { state: true } };

  #open = new Set(['drafts']);
  #loading = new Set();

  constructor() {
    super();
    // The files as they were after each change. The last entry is shown.
    this.history = [FILES];
    this.status = 'Drag rows, or drop files from your desktop.';
  }

  get #tree() {
    return this.renderRoot.querySelector('cs-tree');
  }

  #change(files) {
    this.history = [...this.history, files];
  }

  async #undo() {
    if (this.history.length > 1) this.history = this.history.slice(0, -1);
    await this.updateComplete;
    // The row that had the focus may have been drawn again.
    this.#tree.focus();
  }

  #onKeyDown(event) {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (!isUndo || event.target.editing) return;
    event.preventDefault();
    this.#undo();
  }

  async #onToggle(event, { id, isUnread }) {
    // The events of the rows inside it bubble here too.
    if (event.target !== event.currentTarget) return;
    if (event.collapsed) this.#open.delete(id);
    else this.#open.add(id);
    this.requestUpdate();
    if (event.collapsed || !isUnread || this.#loading.has(id)) return;
    this.#loading.add(id);
    const found = await fetchFolder(id);
    this.#loading.delete(id);
    // Rows may have been dropped into it meanwhile. Loading is no change to undo.
    const fill = (node) => ({ ...node, isUnread: false, children: [...found, ...node.children] });
    this.history = this.history.map((files) => edit(files, id, fill));
  }

  #renameSelected() {
    this.#tree.querySelector('[data-cs-selected] > cs-editable')?.edit();
  }

  #renderList(nodes) {
    const renderItem = (node) => {
      const rename = ({ target }) =>
        this.#change(edit(this.history.at(-1), node.id, (old) => ({ ...old, name: target.value })));
      return html`
        <cs-tree-item
          ?expanded=${this.#open.has(node.id)}
          ?loading=${this.#loading.has(node.id)}
          @cs-toggle=${(event) => this.#onToggle(event, node)}
        >
          ${iconFor(node)}
          <cs-editable
            slot="label"
            label="Name"
            required
            select-on-edit
            .value=${node.name}
            @change=${rename}
          ></cs-editable>
          ${node.children ? this.#renderList(node.children) : html`<small slot="end">${node.size}</small>`}
        </cs-tree-item>
      `;
    };
    return html`<cs-sortable>${repeat(nodes, ({ id }) => id, renderItem)}</cs-sortable>`;
  }

  render() {
    const files = this.history.at(-1);
    return html`
      <cs-card variant="outlined">
        <b slot="header">Print shop</b>
        <button
          slot="actions"
          ?disabled=${!this.#tree?.selectedKeys.length}
          @click=${this.#renameSelected}
        >
          Rename
        </button>
        <button slot="actions" ?disabled=${this.history.length < 2} @click=${this.#undo}>
          Undo
        </button>
        <cs-tree
          label="Files"
          multiple
          accept="files"
          .data=${files}
          .fromFile=${makeFile}
          @cs-data-change=${({ data }) => this.#change(data)}
          @cs-select=${({ keys }) => (this.status = `${keys.length} selected`)}
          @cs-activate=${({ item }) => (this.status = `Opened ${item.querySelector('cs-editable').value}`)}
          @keydown=${this.#onKeyDown}
        >
          ${this.#renderList(files)}
        </cs-tree>
        <small slot="footer">${this.status}</small>
      </cs-card>
    `;
  }
}

customElements.define('file-explorer', FileExplorer);
