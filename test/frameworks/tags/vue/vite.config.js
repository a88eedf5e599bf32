import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('cs-');

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
