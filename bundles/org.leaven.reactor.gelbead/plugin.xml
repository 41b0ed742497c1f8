<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="gel-bead"
        label="Gel beads"
        type="model/gelbead.ecore#//GelBeadReactor"
        class="org.leaven.reactor.gelbead.GelBeadReactor"
        sketch="org.leaven.reactor.gelbead.BeadSketch"
        template="yeast-beads"/>
  </extension>
</plugin>
