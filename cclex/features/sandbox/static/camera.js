// @ts-check
// Which part of a picture is on the screen. Only the user moves it, except when it is fitted.

export class Camera {
  x = 0;
  y = 0;
  kx = 1;
  ky = 1;
  isFitted = true; // until the user pans or zooms

  /** @param {number[]} point */
  toScreen([x, y]) {
    return [x * this.kx + this.x, y * this.ky + this.y];
  }

  /** @param {number[]} point */
  toPicture([x, y]) {
    return [(x - this.x) / this.kx, (y - this.y) / this.ky];
  }

  /**
   * @param {number[][]} points
   * @param {number} width
   * @param {number} height
   * @param {number} stretch how much more one direction may be enlarged than the other
   */
  fit(points, width, height, stretch) {
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const values = points.length ? points.map((point) => point[axis]) : [0];
      return [Math.min(...values), Math.max(...values)];
    });
    const most = points.length > 1 ? 2.4 : 1;
    const kx = Math.min(most, Math.max(40, width - Math.min(130, width / 6)) / (right - left || 1));
    const ky = Math.min(most, Math.max(40, height - Math.min(110, height / 5)) / (bottom - top || 1));
    this.kx = Math.min(kx, ky * stretch);
    this.ky = Math.min(ky, kx * stretch);
    this.x = (width - (left + right) * this.kx) / 2;
    this.y = (height - (top + bottom) * this.ky) / 2 - 4;
    this.isFitted = true;
  }

  /** @param {number} dx @param {number} dy */
  pan(dx, dy) {
    this.x += dx;
    this.y += dy;
    this.isFitted = false;
  }

  /** @param {number} factor @param {number[]} centre the point of the screen that stays put */
  zoom(factor, [x, y]) {
    if (factor > 1 ? this.kx > 30 : this.kx < 0.002) return;
    this.kx *= factor;
    this.ky *= factor;
    this.pan((x - this.x) * (1 - factor), (y - this.y) * (1 - factor));
  }
}
