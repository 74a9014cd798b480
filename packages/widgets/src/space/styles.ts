import { css } from 'lit'

// The sky is black in both colour schemes, so these colours are the view's own.
export const spaceViewStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border-radius: 3px;
    background: black;
    box-shadow: 0 0 0 1px var(--line);
    color: #d6dbd8;
  }
  .picture {
    position: relative;
    flex: 1;
    min-height: 0;
    cursor: grab;
    touch-action: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  .picture:active {
    cursor: grabbing;
  }
  .picture.zoom {
    cursor: ns-resize;
  }
  .picture.move {
    cursor: move;
  }
  .picture.interact {
    cursor: default;
  }
  canvas,
  .picture:focus-visible::after {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  :focus-visible,
  .picture:focus-visible::after {
    outline: 2px solid #8ab8ff;
    outline-offset: -2px;
  }
  .picture:focus-visible::after {
    content: '';
  }
  .problem {
    margin: 0;
    padding: 0.4em 0.7em;
    background: #3d2321;
    color: #ff9d92;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    padding: 3px;
    background: #1e2226;
    font-size: 12px;
  }
  .gap {
    flex: 1;
  }
  button {
    min-height: 26px;
    padding: 0 0.65em;
    border: 0;
    border-radius: 5px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    background: #363c43;
  }
  button[aria-pressed='true'] {
    background: #62cf9f;
    color: #0b2118;
  }
  @media (pointer: coarse) {
    button {
      min-height: 38px;
    }
  }
`
