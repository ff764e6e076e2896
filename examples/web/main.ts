import { Board, showStatus } from './lights/board.cj';

let seed = 1;
let board = new Board({ seed });

const buttons = board.lights.map((_, cell) => {
  const button = document.createElement('button');
  button.ariaLabel = `Row ${Math.floor(cell / Board.size) + 1}, column ${(cell % Board.size) + 1}`;
  button.onclick = () => {
    board.press(cell);
    draw();
  };
  return button;
});

function draw(hint?: number): void {
  const { lights, progress } = board;
  buttons.forEach((button, cell) => {
    button.ariaPressed = String(lights[cell]);
    button.disabled = progress.tag === 'Solved';
    button.classList.toggle('hint', cell === hint);
  });
  showStatus(progress);
}

document.querySelector('#board')!.append(...buttons);
document.querySelector('#hint')!.addEventListener('click', () => draw(board.hint()));
document.querySelector('#next')!.addEventListener('click', () => {
  board = new Board({ seed: ++seed, scrambles: Math.min(5 + seed, 15) });
  draw();
});
draw();
