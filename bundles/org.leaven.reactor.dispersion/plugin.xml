<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="dispersion-column"
        label="Plug-flow column with axial dispersion"
        type="model/dispersion.ecore#//DispersionColumn"
        class="org.leaven.reactor.dispersion.DispersionColumn"
        sketch="org.leaven.reactor.dispersion.TubeSketch"
        template="invertase-column"/>
  </extension>
</plugin>
