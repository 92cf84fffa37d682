// zdbdisplay for Primo VE: add this to js/custom.js of your view's package, and set the first three values.
(() => {
  const SERVER = "https://serials.example.org";
  const ZDB_ID_FIELD = "lds50"; // the local display field into which your normalisation rule puts the ZDB-ID
  const LINK_URL = "search?vid=YOUR_VIEW&query=any,contains,{zdb_id}";
  const SERIALS = ["journal", "newspaper", "series"];

  function idOf({ display = {}, addata = {} } = {}) {
    if (!display.type?.some((type) => SERIALS.includes(type))) return undefined;
    const zdbId = display[ZDB_ID_FIELD]?.[0]?.match(/(\d+)-?([\dX])\s*$/i);
    return zdbId ? `${zdbId[1]}-${zdbId[2]}` : (addata.issn?.[0] ?? addata.eissn?.[0]);
  }

  let module;
  try {
    module = angular.module("viewCustom"); // your custom.js may have made it already
  } catch {
    module = angular.module("viewCustom", ["angularLoad"]);
  }

  module.component("prmFullViewAfter", {
    bindings: { parentCtrl: "<" },
    template: '<zdb-display ng-if="$ctrl.id" ng-attr-title-id="{{$ctrl.id}}" ng-attr-link-url="{{$ctrl.linkUrl}}" parts="footnotes,timeline,holdings"></zdb-display>',
    controller: function () {
      this.linkUrl = LINK_URL;
      this.$doCheck = () => { // Primo keeps the component when the reader steps to the next record
        const id = idOf(this.parentCtrl?.item?.pnx);
        if (id && !this.id) import(`${SERVER}/assets/embed.js`).catch(console.warn);
        this.id = id;
      };
    },
  });
})();
