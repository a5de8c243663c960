module.exports = {
  hooks: {
    // `devDependencies` names the private packages, which are bundled and which no registry has.
    beforePacking: ({ devDependencies, scripts, ...published }) => published,
  },
};
