// What apps put in their set-up files for other libraries, before Cardstock loads.
class Observer {
  observe() {}
  unobserve() {}
  disconnect() {}
}

globalThis.CSSTransition = class {};
globalThis.ResizeObserver = Observer;
globalThis.IntersectionObserver = Observer;
globalThis.matchMedia = () => ({ matches: false, addEventListener() {}, removeEventListener() {} });
