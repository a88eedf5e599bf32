import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FIELDS, type Address } from './address.js';

const LABELS: Address = {
  name: 'Name',
  street: 'Street',
  city: 'City',
  region: 'Region',
  postcode: 'Postcode',
  country: 'Country',
  phone: 'Phone',
};

export const renderFields = (address: Address): TemplateResult[] =>
  FIELDS.map(
    (field) => html`
      <cs-textarea
        class=${field}
        name=${field}
        label=${LABELS[field]}
        label-placement="floating"
        autocomplete="off"
        inputmode=${field === 'phone' ? 'tel' : 'text'}
        max-rows="4"
        ?single-line=${field !== 'street'}
        ?required=${field === 'name'}
        inline-errors
        .value=${live(address[field])}
      ></cs-textarea>
    `,
  );

/** The fields take part in the form as native ones do, so `FormData` has them. */
export const readFields = (form: HTMLFormElement): Address =>
  Object.fromEntries(new FormData(form)) as Address;
