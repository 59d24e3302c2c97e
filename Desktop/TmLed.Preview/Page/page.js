/**
 * What the program sends whenever anything has changed.
 * @typedef {object} State
 * @property {string} title
 * @property {string} chip
 * @property {boolean} isTwoWire
 * @property {string} svg The LEDs.
 * @property {string} label The same in words.
 * @property {boolean} isOn
 * @property {number} brightness
 * @property {number} keyCount
 * @property {number} held The keys that any tab holds, with S1 in bit 0.
 * @property {number} speed
 * @property {boolean} isUnplugged
 * @property {Problem[]} problems
 */

/** @typedef {{ text: string, count: number }} Problem */

/** The keyboard's character for each key, from S1 on. */
const shortcuts = "1234567890QWERTYUIOPASDFGHJKLZ";
const retryMilliseconds = 300;

const keys = element("keys");
const unplugged = /** @type {HTMLInputElement} */ (element("unplugged"));
const speeds = [...element("speeds").querySelectorAll("input")];

/**
 * The key under each finger, mouse button and key of the keyboard that is down. Keys are counted from 0 for S1.
 * @type {Map<string, number>}
 */
const pressed = new Map();

/** @type {Set<number>} */
const latched = new Set();

/** @type {WebSocket | undefined} */
let socket;

/** @type {State | undefined} */
let shown;

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {...(string | Node)} content Strings stay text.
 */
function create(tag, ...content) {
  const created = document.createElement(tag);
  created.append(...content);
  return created;
}

// The connection.

/** @param {string} message */
function send(message) {
  if (socket?.readyState === WebSocket.OPEN) {
    socket.send(message);
  }
}

async function connect() {
  // A browser makes each socket wait longer after one that failed, so a plain request finds out when the program is back.
  try {
    await fetch("/", { method: "HEAD" });
  } catch {
    setTimeout(connect, retryMilliseconds);
    return;
  }

  socket = new WebSocket(`ws://${location.host}/socket`);
  socket.onopen = () => showConnection(true);
  socket.onmessage = event => show(JSON.parse(event.data));
  socket.onclose = () => {
    showConnection(false);
    setTimeout(connect, retryMilliseconds);
  };
}

/** @param {boolean} isConnected */
function showConnection(isConnected) {
  document.body.classList.toggle("connected", isConnected);
  element("connection").textContent = isConnected ? "Running" : "Waiting for the program…";
  element("aids").toggleAttribute("disabled", !isConnected);
  releaseAll();
  showHeld(0);

  // The next state may come from another run of the program, so all of it is shown afresh.
  shown = undefined;
}

// What is shown.

/** @param {State} state */
function show(state) {
  const before = shown;
  shown = state;
  if (state.svg !== before?.svg) {
    showLeds(state.svg);
  }

  if (state.keyCount !== before?.keyCount) {
    showKeys(state.keyCount);
  }

  if (JSON.stringify(state.problems) !== JSON.stringify(before?.problems)) {
    showProblems(state.problems);
  }

  document.title = state.title;
  setText(element("title"), state.title);
  setText(element("chip"), state.chip);
  setText(element("brightness"), state.isOn ? `brightness ${state.brightness}` : "display off");
  element("panel").setAttribute("aria-label", state.label);
  element("stb").hidden = state.isTwoWire;
  element("board").hidden = false;
  element("board").classList.toggle("unplugged", state.isUnplugged);
  showHeld(state.held);

  // A state that was already on its way must not undo what the user has just chosen.
  if (state.isUnplugged !== before?.isUnplugged) {
    unplugged.checked = state.isUnplugged;
  }

  if (state.speed !== before?.speed) {
    speeds.forEach(speed => speed.checked = Number(speed.value) === state.speed);
  }
}

/**
 * Leaves text that is right alone, so that the user can select it.
 * @param {Node} node
 * @param {string} text
 */
function setText(node, text) {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

/** @param {string} svg */
function showLeds(svg) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  drawing.setAttribute("aria-hidden", "true");
  element("panel").style.setProperty("--width", drawing.getAttribute("width"));
  element("panel").replaceChildren(drawing);
}

/** @param {number} count */
function showKeys(count) {
  // Sixteen keys are a square, as on the QYF module. Other numbers get full rows where they can.
  const columns = count === 16 ? 4 : [8, 7, 6, 5].find(number => count % number === 0) ?? Math.min(count, 8);
  keys.style.setProperty("--columns", `${columns}`);
  keys.style.setProperty("--narrow-columns", `${columns <= 5 ? columns : Math.ceil(columns / 2)}`);
  keys.replaceChildren(...Array.from({ length: count }, (_, key) => createKey(key)));
  keys.hidden = element("help").hidden = count === 0;
}

/** @param {number} held */
function showHeld(held) {
  [...keys.children].forEach((button, key) => button.classList.toggle("down", (held >> key & 1) === 1));
}

/** @param {Problem[]} problems */
function showProblems(problems) {
  const list = element("problem-list");
  while (list.children.length > problems.length) {
    list.lastChild?.remove();
  }

  problems.forEach((problem, index) => {
    const item = list.children[index] ?? list.appendChild(create("li", create("span"), create("small")));
    setText(item.children[0], problem.text);
    setText(item.children[1], problem.count > 1 ? `${problem.count} times` : "");

    // A count that rises with every poll is not worth reading out.
    item.children[1].setAttribute("aria-live", "off");
  });
  element("problems").hidden = element("to-problems").hidden = problems.length === 0;
}

// The keys.

/** @param {number} key */
function createKey(key) {
  const body = create("span");
  body.className = "switch";
  const button = create("button", body, `S${key + 1}`, create("kbd", shortcuts[key]));
  button.setAttribute("aria-label", `S${key + 1}`);
  button.setAttribute("aria-keyshortcuts", shortcuts[key]);
  button.oncontextmenu = event => event.preventDefault();
  button.onpointerdown = event => press(`pointer ${event.pointerId}`, key, event.shiftKey || event.button === 2);

  // A screen reader clicks without a pointer or a key of the keyboard.
  button.onclick = event => {
    if (event.detail === 0) {
      press("click", key, false);
      release("click");
    }
  };
  return button;
}

/**
 * @param {string} source The finger, the mouse or the key of the keyboard.
 * @param {number} key
 * @param {boolean} latches
 */
function press(source, key, latches) {
  const wasLatched = latched.delete(key);
  if (latches && !wasLatched) {
    latched.add(key);
  } else {
    pressed.set(source, key);
  }

  sendKeys();
}

/** @param {string} source */
function release(source) {
  if (pressed.delete(source)) {
    sendKeys();
  }
}

function releaseAll() {
  pressed.clear();
  latched.clear();
  sendKeys();
}

function sendKeys() {
  [...keys.children].forEach((button, key) => button.ariaPressed = latched.has(key) ? "true" : null);
  send(`hold ${[...pressed.values(), ...latched].reduce((bits, key) => bits | 1 << key, 0)}`);
}

/**
 * The panel's key that a key of the keyboard stands for, or -1. Space and Enter stand for the one that has the focus.
 * @param {KeyboardEvent} event
 */
function keyFor(event) {
  if (event.key === " " || event.key === "Enter") {
    return [...keys.children].findIndex(button => button === event.target);
  }

  // A figure is known by its place, because Shift changes its character.
  const character = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1] ?? event.key.toUpperCase();
  return [...shortcuts].slice(0, keys.children.length).indexOf(character);
}

addEventListener("keydown", event => {
  const key = keyFor(event);
  if (event.metaKey) {
    // On a Mac, a key that comes up while Command is down gives no event.
    releaseAll();
  } else if (key >= 0 && !event.ctrlKey && !event.altKey) {
    event.preventDefault();
    if (!event.repeat) {
      press(event.code, key, event.shiftKey);
    }
  }
});
addEventListener("keyup", event => {
  if (keyFor(event) >= 0) {
    // Space would click the button as well.
    event.preventDefault();
  }

  release(event.code);
});
addEventListener("pointerup", event => release(`pointer ${event.pointerId}`));
addEventListener("pointercancel", event => release(`pointer ${event.pointerId}`));
addEventListener("blur", releaseAll);
addEventListener("pagehide", releaseAll);
document.addEventListener("visibilitychange", releaseAll);

// The aids.

speeds.forEach(speed => speed.onchange = () => send(`speed ${speed.value}`));
unplugged.onchange = () => send(unplugged.checked ? "unplug" : "plug");
element("clear").onclick = () => send("clear");

connect();
