<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.library">
    <organism id="asm1" label="Activated sludge (ASM1)" file="organisms/asm1.leaven"/>
    <organism id="aspergillus-niger" label="Aspergillus niger" file="organisms/aspergillus-niger.leaven"/>
    <organism id="average-aerobe" label="Average aerobe" file="organisms/average-aerobe.leaven"/>
    <organism id="bacillus-acidocaldarius" label="Bacillus acidocaldarius" file="organisms/bacillus-acidocaldarius.leaven"/>
    <organism id="bacillus-thuringiensis" label="Bacillus thuringiensis" file="organisms/bacillus-thuringiensis.leaven"/>
    <organism id="brewing-yeast" label="Brewing yeast" file="organisms/brewing-yeast.leaven"/>
    <organism id="candida-bombicola" label="Candida bombicola" file="organisms/candida-bombicola.leaven"/>
    <organism id="escherichia-coli" label="Escherichia coli" file="organisms/escherichia-coli.leaven"/>
    <organism id="escherichia-coli-ph" label="Escherichia coli, varied pH" file="organisms/escherichia-coli-ph.leaven"/>
    <organism id="haldane" label="Phenol degrader" file="organisms/haldane.leaven"/>
    <organism id="hansenula-anomala" label="Hansenula anomala" file="organisms/hansenula-anomala.leaven"/>
    <organism id="luedeking-piret" label="Aerobic producer" file="organisms/luedeking-piret.leaven"/>
    <organism id="monod" label="Monod organism" file="organisms/monod.leaven"/>
    <organism id="nitrifying-sludge" label="Nitrifying activated sludge" file="organisms/nitrifying-sludge.leaven"/>
    <organism id="nitrobacter" label="Nitrobacter agilis" file="organisms/nitrobacter.leaven"/>
    <organism id="nitrosomonas" label="Nitrosomonas europaea" file="organisms/nitrosomonas.leaven"/>
    <organism id="phaffia-rhodozyma" label="Phaffia rhodozyma" file="organisms/phaffia-rhodozyma.leaven"/>
    <organism id="pseudomonas-putida" label="Pseudomonas putida" file="organisms/pseudomonas-putida.leaven"/>
    <organism id="rhodococcus-erythropolis" label="Rhodococcus erythropolis" file="organisms/rhodococcus-erythropolis.leaven"/>
    <organism id="trichosporon" label="Trichosporon sp." file="organisms/trichosporon.leaven"/>
    <organism id="trichosporon-refitted" label="Trichosporon sp., refitted" file="organisms/trichosporon-refitted.leaven"/>
    <organism id="trigonopsis-variabilis" label="Trigonopsis variabilis" file="organisms/trigonopsis-variabilis.leaven"/>
    <organism id="xanthomonas-campestris" label="Xanthomonas campestris" file="organisms/xanthomonas-campestris.leaven"/>
    <support id="agar-2.6" label="Agar, 2.6 %" file="supports/agar-2.6.leaven"/>
    <support id="agar-3.6" label="Agar, 3.6 %" file="supports/agar-3.6.leaven"/>
    <support id="ba-ca-alginate" label="Ba-Ca-alginate" file="supports/ba-ca-alginate.leaven"/>
    <support id="ca-alginate" label="Ca-alginate, 2 %" file="supports/ca-alginate.leaven"/>
    <support id="carrageenan" label="kappa-Carrageenan, 3 %" file="supports/carrageenan.leaven"/>
    <support id="carrageenan-1.5" label="kappa-Carrageenan, 1.5 %" file="supports/carrageenan-1.5.leaven"/>
    <support id="carrageenan-2" label="kappa-Carrageenan, 2 %" file="supports/carrageenan-2.leaven"/>
    <support id="pcs" label="Polycarbamoyl sulphonate, 10 %" file="supports/pcs.leaven"/>
    <support id="peg" label="Polyethylene glycol, 15 %" file="supports/peg.leaven"/>
    <support id="peo" label="Polyethylene oxide" file="supports/peo.leaven"/>
    <support id="polyurethane" label="Polyurethane" file="supports/polyurethane.leaven"/>
    <support id="pva" label="Polyvinyl alcohol, 10 %" file="supports/pva.leaven"/>
    <support id="spent-grains" label="Spent grains" file="supports/spent-grains.leaven"/>
    <support id="starchy-solid" label="Starchy solid substrate" file="supports/starchy-solid.leaven"/>
    <example id="adm1" label="Anaerobic digester (ADM1)" file="examples/adm1.leaven"/>
    <example id="airlift-tracer" label="Tracer pulse in an airlift" file="examples/airlift-tracer.leaven"/>
    <example id="beads-cascade" label="Nitrification plant with beads, in two stages" file="examples/beads-cascade.leaven"/>
    <example id="beads-cooling" label="Beads under cooling" file="examples/beads-cooling.leaven"/>
    <example id="beads-daily-swings" label="Beads under daily peaks" file="examples/beads-daily-swings.leaven"/>
    <example id="beads-experiment" label="Beads, the experiment of chapter 3" file="examples/beads-experiment.leaven"/>
    <example id="beads-load-step" label="Beads under a load step" file="examples/beads-load-step.leaven"/>
    <example id="beads-plant" label="Nitrification plant with beads" file="examples/beads-plant.leaven"/>
    <example id="beads-rare-swings" label="Beads under two-monthly peaks" file="examples/beads-rare-swings.leaven"/>
    <example id="beads-wastewater" label="Beads in domestic wastewater" file="examples/beads-wastewater.leaven"/>
    <example id="bench-fermenter" label="Bench fermenter with pH and oxygen control" file="examples/bench-fermenter.leaven"/>
    <example id="bsm1" label="Activated sludge benchmark (BSM1)" file="examples/bsm1.leaven"/>
    <example id="bsm1-control" label="BSM1 under its default control" file="examples/bsm1-control.leaven"/>
    <example id="bsm1-dry" label="BSM1 in dry weather" file="examples/bsm1-dry.leaven"/>
    <example id="cho-fed-batch" label="CHO fed-batch with boluses" file="examples/cho-fed-batch.leaven"/>
    <example id="coli-ph-control" label="E. coli under pH control" file="examples/coli-ph-control.leaven"/>
    <example id="haldane-airlift" label="Phenol in an airlift" file="examples/haldane-airlift.leaven"/>
    <example id="haldane-beads" label="Phenol in gel beads" file="examples/haldane-beads.leaven"/>
    <example id="haldane-carrier" label="Phenol in a carrier column" file="examples/haldane-carrier.leaven"/>
    <example id="haldane-tank" label="Phenol in a batch tank" file="examples/haldane-tank.leaven"/>
    <example id="invertase-column" label="Sucrose inversion in a packed column" file="examples/invertase-column.leaven"/>
    <example id="ishigami" label="Ishigami function" file="examples/ishigami.leaven"/>
    <example id="monod-chemostat" label="Monod chemostat" file="examples/monod-chemostat.leaven"/>
    <example id="monod-fed-batch" label="Monod fed-batch" file="examples/monod-fed-batch.leaven"/>
    <example id="nitrobacter-activity" label="Nitrobacter, activity of suspended cells" file="examples/nitrobacter-activity.leaven"/>
    <example id="nitrobacter-chemostat" label="Nitrobacter in a chemostat" file="examples/nitrobacter-chemostat.leaven"/>
    <example id="packed-bed" label="Packed bed without plates" file="examples/packed-bed.leaven"/>
    <example id="perfusion" label="Perfusion culture" file="examples/perfusion.leaven"/>
    <example id="protein-feed-profile" label="Feed profile for a secreted protein" file="examples/protein-feed-profile.leaven"/>
    <example id="putida-controlled" label="Pseudomonas putida, oxygen control" file="examples/putida-controlled.leaven"/>
    <example id="putida-oxygen" label="Pseudomonas putida, given kLa" file="examples/putida-oxygen.leaven"/>
    <example id="putida-stirred" label="Pseudomonas putida, predicted kLa" file="examples/putida-stirred.leaven"/>
    <example id="scale-down" label="Scale-down in two compartments" file="examples/scale-down.leaven"/>
    <example id="seed-train" label="Seed train" file="examples/seed-train.leaven"/>
    <example id="sequencing-batch" label="Sequencing batch reactor" file="examples/sequencing-batch.leaven"/>
    <example id="sludge-plant" label="Nitrification plant with activated sludge" file="examples/sludge-plant.leaven"/>
    <example id="sludge-settler" label="Nitrification plant with a settler" file="examples/sludge-settler.leaven"/>
    <example id="swelling-cell" label="Uptake into a swelling cell" file="examples/swelling-cell.leaven"/>
    <example id="viscous-product" label="Product in a power-law broth" file="examples/viscous-product.leaven"/>
    <example id="whey-airlift" label="Whey in an airlift" file="examples/whey-airlift.leaven"/>
    <example id="whey-batch" label="Whey in a batch tank" file="examples/whey-batch.leaven"/>
    <example id="whey-refitted" label="Whey in a batch tank, refitted" file="examples/whey-refitted.leaven"/>
    <example id="yeast-beads" label="Yeast in alginate beads" file="examples/yeast-beads.leaven"/>
    <example id="yeast-carrier" label="Yeast on spent grains" file="examples/yeast-carrier.leaven"/>
    <example id="yeast-detachment" label="Yeast biofilm, growth against detachment" file="examples/yeast-detachment.leaven"/>
    <example id="yeast-fed-batch" label="Yeast fed-batch with off-gas" file="examples/yeast-fed-batch.leaven"/>
    <example id="zymotis" label="Zymotis bed" file="examples/zymotis.leaven"/>
  </extension>
</plugin>
