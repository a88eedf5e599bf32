import { Card } from 'cardstock-elements/react';

export default function Page() {
  return (
    <Card collapsible>
      <h2 slot="header">Delivery</h2>
      Before noon
    </Card>
  );
}
