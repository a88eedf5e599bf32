import type { CsCheckbox, CsEditable, CsTextarea } from 'cardstock-elements';
import { html, LitElement } from 'lit';
import { firstOrder, nextOrder } from '../data';

type Edit<Control> = Event & { target: Control };

class ShopOrder extends LitElement {
  static properties = { order: { state: true } };
  declare order: typeof firstOrder;

  constructor() {
    super();
    this.order = firstOrder;
  }

  // The page's stylesheet lays this out. A shadow root works as well.
  createRenderRoot() {
    return this;
  }

  render() {
    const { order } = this;
    const edit = (change: Partial<typeof order>) => (this.order = { ...order, ...change });
    return html`
      <form>
        <cs-editable
          label="Title"
          .value=${order.title}
          @input=${({ target }: Edit<CsEditable>) => edit({ title: target.value })}
        ></cs-editable>
        <cs-textarea
          label="Notes"
          max-rows="6"
          .value=${order.notes}
          @input=${({ target }: Edit<CsTextarea>) => edit({ notes: target.value })}
        ></cs-textarea>
        <cs-checkbox
          .checked=${order.paid}
          @input=${({ target }: Edit<CsCheckbox>) => edit({ paid: target.checked })}
          >Paid</cs-checkbox
        >
        <button type="button" @click=${() => edit(nextOrder)}>Next order</button>
        <output>${JSON.stringify(order)}</output>
      </form>
    `;
  }
}

customElements.define('shop-order', ShopOrder);
