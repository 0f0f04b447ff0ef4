// A browser loads no modules from the disk, so this script is not one.

if (location.protocol === "file:") {
  document.querySelector("#status").textContent =
    "The explorer needs a web server. For a product on your own disk, use iono-grids view.";
}
