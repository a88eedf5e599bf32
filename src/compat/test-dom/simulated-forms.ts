// The forms of a simulated DOM know nothing of custom elements. This adds what an app's handlers
// rely on: the fields' entries in `FormData`, a reset, and a disabled fieldset. It goes with their internals.
import { SimulatedInternals } from './simulated-internals.js';

export function simulateForms(): void {
  // These DOMs fire no `formdata` event, so the constructor is the only place to add entries.
  globalThis.FormData = new Proxy(FormData, {
    construct(target, parameters: [HTMLFormElement?], newTarget) {
      const data: FormData = Reflect.construct(target, parameters, newTarget);
      const [form] = parameters;
      if (!form) return data;
      for (const field of fieldsOf(form)) field.appendTo(data);
      // A list adds its order in this event, and so may the app.
      if (!globalThis.FormDataEvent)
        form.dispatchEvent(
          Object.assign(new Event('formdata', { bubbles: true }), { formData: data }),
        );
      return data;
    },
  });

  document.addEventListener('reset', ({ target, defaultPrevented }) => {
    if (defaultPrevented) return;
    for (const { host } of fieldsOf(target as HTMLFormElement)) host.formResetCallback?.();
  });

  new MutationObserver((records) => {
    for (const { target } of records) {
      for (const field of fieldsIn(target)) field.host.formDisabledCallback?.(field.isDisabled);
    }
  }).observe(document, { subtree: true, attributeFilter: ['disabled'] });
}

const fieldsIn = (root: Node): SimulatedInternals[] =>
  [...(root as ParentNode).querySelectorAll('*')].flatMap(
    (element) => SimulatedInternals.of(element) ?? [],
  );

const fieldsOf = (form: HTMLFormElement): SimulatedInternals[] =>
  fieldsIn(form.getRootNode()).filter((field) => field.form === form);
