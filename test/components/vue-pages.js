// The pages of the Vue tests, for the server and the browser.
import * as exported from 'cardstock-elements/vue';
import { reactive, ref, shallowRef } from 'vue';

const components = Object.fromEntries(Object.entries(exported).filter(([, each]) => each.setup));

const Branch = {
  name: 'Branch',
  components,
  props: ['nodes'],
  template: `
    <Sortable>
      <div v-for="{ id, children } in nodes" :id :key="id"><p>{{ id }}</p><Branch :nodes="children" /></div>
    </Sortable>`,
};

const TEMPLATES = {
  Every: Object.keys(components)
    .map((name) => `<${name} />`)
    .join(''),
  Fields: `
    <form>
      <Textarea id="notes" v-model="state.notes" label="Notes" @input="state.heard = state.notes" />
      <Editable id="title" v-model="state.title" label="Title" />
      <Checkbox id="paid" v-model="state.paid">Paid</Checkbox>
      <input id="native-text" v-model="state.nativeText" />
      <input id="native-box" v-model="state.nativeBox" type="checkbox" />
      <button type="reset">Reset</button>
    </form>`,
  Props: `
    <form id="order" />
    <Textarea
      id="field" ref="field" class="wide" form="order" spellcheck="false" readonly
      rows="2" :single-line="false" default-value="Text"
      v-bind="state.isGiven && { 'max-rows': 4, counter: true, maxLength: 9, hint: 'Short', title: 'Tip' }"
    />
    <Card id="loose" collapsible collapsed :variant="state.isGiven ? 'filled' : undefined">Body</Card>
    <button id="select" @click="field.select()">Select</button>`,
  Cards: `
    <Card id="outer" v-model:collapsed="state.outer" collapsible @cs-toggle="state.toggles++">
      <Card id="inner" v-model:collapsed="state.inner" collapsible>Body</Card>
    </Card>
    <Card id="stuck" collapsible :collapsed="false" @update:collapsed="state.refusals++">Body</Card>`,
  Slots: `
    <Card id="card">
      <template #footer><button v-for="name in state.buttons" :key="name">{{ name }}</button></template>
      <template #header><h2 v-if="state.hasTitle">Title</h2></template>
      <button slot="actions">Close</button>
      <p v-if="state.buttons.length">Body</p>
    </Card>
    <Textarea id="field" label="Notes"><template #hint>Plain</template></Textarea>
    <Sortable><template #empty><p id="nothing">Nothing</p></template></Sortable>`,
  Board: `
    <Sortable id="board" v-model="state.columns">
      <section v-for="column in state.columns" :id="column.id" :key="column.id">
        <Handle /> {{ column.id }}
        <Sortable v-model="column.cards" type="card">
          <Card v-for="{ id } in column.cards" :id :key="id">{{ id }}</Card>
        </Sortable>
      </section>
    </Sortable>`,
  Lists: `
    <Tree v-model="state.nodes"><Branch :nodes="state.nodes" /></Tree>
    <Sortable id="picks" v-model="state.picks" v-model:selected-keys="state.selected" multiple>
      <p v-for="id in state.picks" :id :key="id">{{ id }}</p>
    </Sortable>
    <Sortable id="fixed" :data="state.fixed" @cs-data-change="state.offered = $event.data">
      <p v-for="id in state.fixed" :id :key="id">{{ id }}</p>
    </Sortable>`,
  Items: `
    <Tree v-model="state.nodes" v-model:selected-keys="state.selected" label="Files" multiple>
      <Sortable>
        <TreeItem v-for="node in state.nodes" :id="node.id" :key="node.id" v-model:expanded="node.isOpen" :label="node.id">
          <template #end>{{ node.children.length }}</template>
          <Sortable><TreeItem v-for="{ id } in node.children" :id :key="id" :label="id" /></Sortable>
        </TreeItem>
      </Sortable>
    </Tree>`,
  Models: `
    <Textarea id="trimmed" v-model.trim="state.trimmed" />
    <Textarea id="count" v-model.number.lazy="state.count" />
    <Checkbox v-for="size in [1, 2]" :id="'size' + size" v-model="state.sizes" :value="size">Size</Checkbox>
    <Checkbox id="answer" v-model="state.answer" true-value="yes" false-value="no">Sure</Checkbox>
    <Textarea id="heard" @update:model-value="state.heard = $event" :label="state.heard" />`,
  Shallow: `
    <Sortable v-model="shallow.rows"><p v-for="id in shallow.rows" :id :key="id">{{ id }}</p></Sortable>`,
  Tags: `<cs-checkbox v-model="state.paid">Paid</cs-checkbox><cs-sortable v-model="state.rows" />`,
};

export function pageOf(name, first) {
  const state = reactive(first);
  const setup = () => ({ state, field: ref(), shallow: shallowRef(first) });
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('cs-') };
  const template = TEMPLATES[name];
  return {
    state,
    Page: { components: { ...components, Branch }, template, setup, compilerOptions },
  };
}
