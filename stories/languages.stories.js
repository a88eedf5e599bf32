import { html } from 'lit';
import '../src/locales/ar.ts';
import { scoped } from './drag-samples.js';

export default {
  title: 'Examples/Languages',
  tags: ['!autodocs'],
};

const TASKS = { paper: 'طلب الورق', room: 'حجز القاعة', print: 'طباعة البطاقات' };

/** The page gives only its own words. The buttons and all announcements come from `locales/ar`. */
export const Arabic = {
  render: () => html`
    ${scoped('section, cs-sortable { display: grid; gap: 8px; } section { gap: 16px; max-width: 24rem; }')}
    <!-- Also load locales/ar.js. -->
    <section lang="ar" dir="rtl">
      <cs-editable label="العنوان" value="حفل الافتتاح" actions editing></cs-editable>
      <cs-sortable label="المهام">
        ${Object.entries(TASKS).map(
          ([key, text]) => html`<cs-card data-key=${key}><cs-handle></cs-handle> ${text}</cs-card>`,
        )}
      </cs-sortable>
      <cs-textarea
        label="ملاحظات"
        value="ورق مقوّى بلون العاج"
        maxlength="2000"
        counter
      ></cs-textarea>
      <cs-drop-zone label="المرفقات" accept="files">أفلت الملفات هنا</cs-drop-zone>
    </section>
  `,
};
