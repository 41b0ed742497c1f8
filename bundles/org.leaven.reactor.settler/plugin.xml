<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="settler"
        label="Layered settler (Takács)"
        type="model/settler.ecore#//Settler"
        class="org.leaven.reactor.settler.Settler"
        sketch="org.leaven.reactor.settler.SettlerSketch"
        template="sludge-settler"/>
  </extension>
</plugin>
