export default function Page() {
  return <p>No elements</p>;
}
