<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="stirred-tank"
        label="Stirred tank"
        type="model/stirredtank.ecore#//StirredTank"
        class="org.leaven.reactor.stirredtank.StirredTank"
        sketch="org.leaven.reactor.stirredtank.TankSketch"
        template="monod-chemostat"/>
  </extension>
</plugin>
